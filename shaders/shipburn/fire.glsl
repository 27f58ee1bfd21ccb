// The fragment side of stage.glsl, and the colours of heat.
#include "chart.glsl"

in vec2 place, blazeUv;
flat in mat3 hues;

vec3 glowOf(float heat) {
    float square = heat * heat;
    return hues * vec3(heat / (1.0 + 2.0 * heat), 0.8 * square, 0.45 * square * square);
}

// The ship in front of its flames. `fire` is a texel of `blaze`, whose alpha says how hot the ropes are there.
vec3 shipAgainst(vec4 fire, vec2 at) {
    vec2 timbers = textureLod(ship, shipUv(at), 0.0).xy;
    return fire.rgb * (1.0 - timbers.y) + glowOf(timbers.x * timbers.x * fire.a);
}
