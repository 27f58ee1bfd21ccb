// The scale of degrees, brightest where the beam points, and a collar that turns slowly outside it.

#stage vertex
#include "section.glsl"

void main() { drawSection(RADIUS - 0.12, RADIUS + 2.0); }

#stage fragment
#include "band.glsl"
#include "roles.glsl"
#include "sweep.glsl"

in vec2 place;
in vec2 blurs;
flat in vec3 echo;

void main() {
    float beyond = length(place) - RADIUS, bearing = bearingOf(place);
    float blur = length(blurs), turnBlur = blur / (TAU * RADIUS);
    float ones = bands(360.0 * bearing, 0.07, 360.0 * turnBlur) * band(beyond - 0.22, 0.1, blur);
    float fives = bands(72.0 * bearing, 0.022, 72.0 * turnBlur) * band(beyond - 0.32, 0.2, blur);
    float rims = 1.4 * band(beyond, 0.022, blur) + 0.25 * band(beyond - 1.45, 0.012, blur);
    float collar = band(beyond - 1.75, 0.07, blur) * bands(6.0 * bearing + 0.02 * now(), 0.36, 6.0 * turnBlur);
    float fromBeam = fract(sweep() - bearing + 0.47) - 0.5;
    vec3 colour = themed(mix(echo, vec3(1.0), 0.1), secondAccentHue());
    fragColor = vec4(colour * (0.6 * ones + fives + rims + 0.12 * collar) * (0.55 + 2.0 / (1.0 + 300.0 * fromBeam * fromBeam)), 0.0);
}
