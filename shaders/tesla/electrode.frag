// The electrode: a glass ball in a skin of glowing gas.

#stage vertex
#include "globe.glsl"

// In its own radii.
out vec2 place;
flat out vec3 arc, tip;
flat out mat3 axes;

void main() {
    setLens();
    place = 1.15 * quadCorner();
    arc = arcHue();
    tip = tipHue();
    axes = lens.axes;
    gl_Position = clipPosition(globeCentre() + outlineOf(ELECTRODE) * place);
}

#stage fragment
#include "falloff.glsl"
#include "noise.glsl"
#include "view.glsl"

in vec2 place;
flat in vec3 arc, tip;
flat in mat3 axes;

void main() {
    float radius = length(place), facing = sqrt(max(1.0 - radius * radius, 0.0)), edge = fwidth(radius) + 0.01;
    vec3 normal = axes * vec3(place, -facing);
    float grain = noise(55.0 * normal), rim = (1.0 - facing) * (1.0 - facing);
    vec3 light = 0.025 * arc + 0.3 * tip * grain * grain * (0.2 + rim) + (2.6 * tip + 0.5 * rim) * rim * (0.7 + 0.6 * grain);
    float cover = smoothstep(edge, -edge, radius - 1.0), skin = smoothstep(1.15, 0.95, radius);
    fragColor = vec4(mix(tip * skin * skin * skin, light, cover), cover);
}
