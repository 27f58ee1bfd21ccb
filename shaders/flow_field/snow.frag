// Snow that the wind has carved, blue under the sky and warm under the sparks.

#stage vertex
#include "evening.glsl"

out vec3 sight;
flat out vec3 eye, skylight, haze;

void main() {
    aimLens(0.0);
    sight = coverSlopes(-99.0, 0.0);
    eye = lens.eye;
    skylight = 0.7 * zenithLight() + 0.42 * horizonLight();
    haze = 0.4 * horizonLight();
}

#stage fragment
#include "hash.glsl"
#include "pools.glsl"

in vec3 sight;
flat in vec3 eye, skylight, haze;

void main() {
    float depth = eye.y / max(-sight.y, 1e-3);
    vec2 place = eye.xz + sight.xz * depth;
    vec2 slope = texture(drifts, place * vec2(0.12, 0.11)).xy - 0.5;
#if FINE
    slope += 0.5 * (texture(drifts, place * vec2(0.41, 0.53)).xy - 0.5);
#endif
    float squared = dot(place, place), facing = max(0.8 + 3.2 * dot(slope, place) * inversesqrt(squared + 1.0), 0.1);
    vec3 warmth = textureLod(pools, 0.5 + 0.5 * place / POOLS_REACH, 0.0).rgb * clamp(4.0 - 4.0 * squared / (POOLS_REACH * POOLS_REACH), 0.0, 1.0);
    // Here and there a crystal catches the light.
    vec2 cells = place * vec2(110.0, 45.0), within = fract(cells) - 0.5;
    float crystal = random(cellKey(ivec2(floor(cells)))), shape = max(1.0 - 4.0 * dot(within, within), 0.0);
    float grain = 1.0 + (0.8 * crystal - 0.4 + 7.0 * step(0.99, crystal)) * shape * clamp(1.6 - 0.2 * depth, 0.0, 1.0);
    vec3 light = (skylight * (1.0 - 2.0 * slope.y) + warmth * facing * grain) * (1.0 - 0.9 / (1.0 + 6.0 * squared));
    fragColor = vec4(mix(light, haze, depth / (depth + 70.0)), 1.0);
}
