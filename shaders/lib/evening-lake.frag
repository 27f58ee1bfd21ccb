// Water that mirrors the `air` of evening.glsl. Give it blend = "replace", and the constant RIPPLE_TILE, which is the width
// of the tile of evening-ripples.frag.

#stage vertex
#include "evening.glsl"

out vec3 sight;
flat out vec3 eye;
flat out vec4 phases;

void main() {
    aimLens(0.0);
    sight = coverSlopes(-99.0, 0.0);
    eye = lens.eye / RIPPLE_TILE;
    phases = vec4(cos(0.9 * now()), sin(0.9 * now()), fract(vec2(0.004, -0.012) * now()));
}

#stage fragment
in vec3 sight;
flat in vec3 eye;
flat in vec4 phases;

void main() {
    float down = max(-sight.y, 1e-3);
    vec4 slopes = texture(wavelets, (eye.xz + sight.xz * eye.y / down) * vec2(1.0, 1.7) + phases.zw) - 0.5;
    // Two standing waves, a quarter of a turn apart, look like one that travels.
    vec2 slope = slopes.xy * phases.x + slopes.zw * phases.y;
    vec2 place = gl_FragCoord.xy / u_resolution + slope * vec2(0.13, 0.8) * min(down, 0.04 + 0.25 * down);
    float share = clamp(0.8 - 1.7 * down + 0.9 * slope.y, 0.15, 1.0);
    fragColor = vec4(share * textureLod(air, place, 0.0).rgb, 1.0);
}
