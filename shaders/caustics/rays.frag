// Each quad is a patch of the surface, drawn where its sunlight lands. The waves repeat every unit.

#stage vertex
#include "constants.glsl"
#include "hash.glsl"
#include "view.glsl"

const float FOCUS = 0.46;
const int WAVE_COUNT = 11;
const vec2 WAVES[WAVE_COUNT] = vec2[](
    vec2(3, 1), vec2(-1, 3), vec2(-3, -2), vec2(2, -4), vec2(4, 3), vec2(-5, 1),
    vec2(0, -5), vec2(-4, 5), vec2(7, 2), vec2(-3, -7), vec2(7, -5));

// How much the patch is spread out: light gathers where this passes through zero.
out float spread;

void main() {
    const int SIDE = PATCHES + 2 * MARGIN;
    vec2 cell = vec2(ivec2(gl_InstanceID % SIDE, gl_InstanceID / SIDE) - MARGIN);
    vec2 surface = (cell + 0.5 + 0.5 * quadCorner()) / float(PATCHES);
    float focus = FOCUS * waves;
    vec2 landing = surface;
    vec3 stretch = vec3(1.0, 1.0, 0.0);
    for (int i = 0; i < WAVE_COUNT; i++) {
        float number = length(WAVES[i]);
        vec2 heading = WAVES[i] / number;
        float phase = TAU * fract(dot(WAVES[i], surface) + fract(0.055 * sqrt(number) * now() + u_seed * float(i * i)));
        landing += heading * focus * sin(phase) / (TAU * number);
        stretch += focus * cos(phase) * heading.xyx * heading.xyy;
    }
    spread = stretch.x * stretch.y - stretch.z * stretch.z;
    gl_Position = vec4(2.0 * landing - 1.0, 0.0, 1.0);
}

#stage fragment
in float spread;

void main() { fragColor = vec4(inversesqrt(spread * spread + 0.02 + 0.25 * fwidth(spread) * fwidth(spread))); }
