// The shallow water, which mirrors `air`.

#stage vertex
#include "evening.glsl"

const float RIPPLE_TILE = 3.5;

out vec3 sight;
flat out vec3 eye;
flat out vec2 phase;

void main() {
    aimLens(0.0);
    sight = coverSlopes(-99.0, 0.0);
    eye = lens.eye / RIPPLE_TILE + vec3(0.0, 0.0, fract(-0.012 * now()));
    phase = vec2(cos(0.7 * now()), sin(0.7 * now()));
}

#stage fragment
in vec3 sight;
flat in vec3 eye;
flat in vec2 phase;

void main() {
    float down = max(-sight.y, 1e-3);
    vec4 slopes = textureLod(wavelets, eye.xz + sight.xz * eye.y / down, 0.0) - 0.5;
    // Far ripples are finer than a pixel, and are left out.
    vec2 slope = (slopes.xy * phase.x + slopes.zw * phase.y) * min(200.0 * down * down, 1.0);
    vec2 place = gl_FragCoord.xy / u_resolution + slope * vec2(0.035, 0.4) * min(down, 0.04 + 0.25 * down);
    fragColor = vec4(clamp(0.85 - down + 0.7 * slope.y, 0.3, 1.0) * textureLod(air, place, 0.0).rgb, 1.0);
}
