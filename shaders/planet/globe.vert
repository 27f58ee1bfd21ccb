#include "hue.glsl"
#include "orbit.glsl"

const float AIR_REACH = 1.09;

out vec2 disc;
flat out mat3 frame;
flat out vec3 sun, air, growth;

void main() {
    frame = tilt();
    sun = toSun();
    air = mix(hue(0.03), vec3(0.12, 0.34, 1.0), 0.7);
    growth = mix(hue(0.4), vec3(0.6, 0.7, 0.15), 0.65);
    disc = AIR_REACH * quadCorner();
    gl_Position = clipPosition(planetCentre() + planetSize() * disc);
}
