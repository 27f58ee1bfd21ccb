// The model's first state: a maze, which the reaction need only tidy. It starts as noise, kept in w, and each repeat
// pushes a texel away from the mean of a ring round it. That forms ridges far sooner than the reaction would.
#include "climate.glsl"
#include "complex.glsl"
#include "constants.glsl"
#include "hash.glsl"

const int RING_TAPS = 12;
const float RING_RADIUS = 5.7; // texels

float fieldAt(vec2 offset) { return textureLod(chemicals, fract((gl_FragCoord.xy + offset) / u_resolution), 0.0).w; }

void main() {
    float field = fieldAt(vec2(0.0));
    for (int tap = 0; tap < RING_TAPS; tap++) {
        vec2 heading = turn(TAU * (float(tap) + 0.37 * float(u_iteration)) / float(RING_TAPS));
        field += (1.5 * fieldAt(1.6 * heading) - 3.0 * fieldAt(RING_RADIUS * heading)) / float(RING_TAPS);
    }
    field = u_iteration == 0 ? random(cellKey(ivec2(gl_FragCoord.xy)) + seedKey()) - 0.5 : 0.7 * field / sqrt(1.0 + 0.5 * field * field);

    float barren = climateAt(gl_FragCoord.xy / u_resolution).w;
    vec2 living = vec2(0.5, 0.2) + vec2(-0.13, 0.14) * field;
    float age = 0.9 - 0.9 * smoothstep(0.0, 0.5, barren);
    fragColor = vec4(mix(living, vec2(1.0, 0.0), smoothstep(0.8, 1.0, 0.5 * dieback * barren)), age, field);
}
