// The lights of the far suburbs. They show no parallax, so they are placed by direction.
#include "air.glsl"

// How far below the horizon they reach, as a slope.
const float DEPTH = 0.09;

#stage vertex
void main() {
    setScene();
    coverBand(horizon - DEPTH * power, horizon);
    if (lampsOn() == 0.0) gl_Position = NOWHERE;
}

#stage fragment
#include "noise.glsl"

const vec2 LIGHTS_A_RADIAN = vec2(130.0, 210.0);

void main() {
    vec2 grid = vec2(ray.x / max(ray.z, 0.05), ray.y) * LIGHTS_A_RADIAN;
    grid.x += fract(0.618 * floor(grid.y));
    vec4 chance = random4(cellKey(ivec2(floor(grid))) + seedKey());
    vec2 offset = (fract(grid) - 0.35 - 0.3 * chance.xy) / LIGHTS_A_RADIAN;
    float spread = 5e-7 + 1.3 * pixel * pixel, spot = max(1.0 - dot(offset, offset) / spread, 0.0);
    // They would flicker where a pixel is as large as their spacing.
    float fade = smoothstep(0.0, 0.04, -ray.y) * fadeOut(0.7 * DEPTH, DEPTH, -ray.y) * fadeOut(0.0018, 0.004, pixel);
    float district = smoothstep(0.25, 0.75, noise(floor(grid) * vec2(0.09, 0.45)));
    float strength = chance.z * chance.z * chance.z * (0.3 + 2.6 * district) / (0.5 + haze);
    fragColor = vec4(mix(warm(), vec3(0.8), 0.6 * chance.w * chance.w * chance.w) * (lampsOn() * spot * strength * fade), 0.0);
}
