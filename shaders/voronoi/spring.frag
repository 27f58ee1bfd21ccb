// The light at the origin, in which the stones are born.

#stage vertex
#include "camera-lens.glsl"
#include "hue.glsl"
#include "roles.glsl"

const float RADIUS = 0.4;

out vec2 place;
flat out vec3 colour;

void main() {
    lens = cameraLens(aperture);
    place = quadCorner();
    colour = themed(hueLoop(0.8), secondAccentHue());
    gl_Position = throughLens(RADIUS * vec3(place.x, 0.0, place.y));
}

#stage fragment
#include "falloff.glsl"

in vec2 place;
flat in vec3 colour;

void main() {
    float fade = max(1.0 - dot(place, place), 0.0);
    fragColor = vec4(5.0 * colour * fade * fade * bell(place / 0.24), 1.0);
}
