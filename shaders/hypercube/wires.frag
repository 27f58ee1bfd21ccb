// The edges, as wet rods of glass. Each has a bright rim towards the sun, and the sun's image runs along its far side.

#stage vertex
#include "hash.glsl"
#include "parts.glsl"

// Across in its own radii, along from -1 to 1, and the blur in radii.
out vec3 place;
out vec3 light;
flat out float phase;

void main() {
    aim();
    vec4 from = corner(edgeEnd(gl_InstanceID, 0)), to = corner(edgeEnd(gl_InstanceID, 1));
    Projected here = project(quadCorner().x < 0.0 ? from.xyz : to.xyz);
    vec2 heading = normalize(project(to.xyz).point - project(from.xyz).point + 1e-6), across = vec2(-heading.y, heading.x);
    float radius = 0.014 * thickness * here.scale, blur = length(vec2(0.6 * here.blur, 1.1 * pixelSize())) / radius;
    place = vec3(quadCorner().y * (1.2 + blur), quadCorner().x, blur);
    light = (sunHue() + 0.12) * (0.5 + 2.2 * backlight(here.point));
    phase = 40.0 * random(uint(gl_InstanceID)) + 5.0 * dot(heading, vec2(1.0));
    gl_Position = clipPosition(here.point + radius * place.x * across);
}

#stage fragment
#include "band.glsl"
#include "falloff.glsl"

in vec3 place;
in vec3 light;
flat in float phase;

void main() {
    float glint = bell(3.0 * place.y - 3.5 * sin(phase));
    float rims = band(place.x - 0.75, 0.2, place.z + 0.2) * (0.25 + 5.0 * glint) + 0.12 * band(place.x + 0.75, 0.2, place.z + 0.2);
    float cover = band(place.x, 1.0, place.z);
    fragColor = vec4(light * (rims + 0.02 * cover), 0.8 * cover);
}
