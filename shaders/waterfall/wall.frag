// The face of the cliff: a bowl of basalt columns, with ledges under the river and slopes of rubble beside it.
#include "gorge.glsl"

// Rock that has cracked into blocks of size 1, each set at its own depth and tilt.
float blocks(vec2 p) {
    float nearest = 9.0, second = 9.0, face = 0.0;
    for (int index = 0; index < 9; index++) {
        ivec2 cell = ivec2(floor(p)) + ivec2(index % 3, index / 3) - 1;
        vec4 dice = random4(cellKey(cell) + seedKey());
        vec2 away = p - vec2(cell) - dice.xy;
        float gap = length(away);
        second = min(second, max(gap, nearest));
        if (gap < nearest) face = dice.z + dot(away, vec2(1.2 * dice.w - 0.6, -0.25));
        nearest = min(nearest, gap);
    }
    return face + 0.5 * smoothstep(0.0, 0.16, second - nearest) - 1.0;
}

float ledges(vec2 p) {
    float front = -9.0, top = apron.x * fall_height;
    for (int index = 0; index < steps; index++) {
        vec4 dice = random4(uint(index) + seedKey());
        float down = pow((float(index) + 0.3) / float(steps), 0.65), level = top * (1.04 - down) + dice.w - 0.5;
        float lane = 2.0 * fract(0.382 * float(index) + 0.5 + 0.1 * dice.x) - 1.0;
        float aside = (p.x - lane * (lip + 0.6 * down * top)) / (1.3 + 1.5 * dice.y + 0.1 * lip);
        float above = max(p.y - level + 0.45, 0.0);
        front = max(front, 2.9 + apron.y * down * top * (1.0 - 0.3 * lane * lane) + dice.z - aside * aside - 5.0 * above * above);
    }
    return front;
}

void main() {
    vec2 uv = gl_FragCoord.xy / u_resolution, p = vec2(wallX(uv.x), uv.y * WALL_HEIGHT - 1.0), shifted = p + 90.0 * u_seed;
    vec2 warp = vec2(fbm(0.25 * shifted, 3), fbm(0.3 * shifted.yx, 3)) - 0.5;
    float aside = max(abs(p.x) - lip, 0.0), bank = smoothstep(1.0, 9.0, aside), belowTop = skyline(p.x) - p.y;
    float cliff = 0.3 * aside * bank + 0.011 * aside * aside + (0.8 + 6.0 * bank) * (fbm(vec2(0.11, 0.07) * shifted, 3) - 0.5);
    cliff -= 1.3 * smoothstep(1.0, 5.0, belowTop) + 1.5 * pow(max(1.0 - belowTop, 0.0), 2.0);
    float rubble = bank * 0.85 * max(0.45 * fall_height + 12.0 * warp.x - p.y, 0.0);
    float shelves = ledges(p + vec2(1.2, 0.7) * warp) - cliff - rubble;
    float columns = 0.55 * blocks((p + warp) / vec2(0.9, 5.5)) + 1.1 * blocks((p + 2.0 * warp) / vec2(4.5, 3.2));
    float strata = 0.3 * blocks((p + warp) / vec2(1.6, 0.7));
    float isCliff = 1.0 - smoothstep(-0.5, 1.0, max(shelves, rubble - 1.0));
    fragColor = vec4(cliff + rubble + max(shelves, 0.0) + mix(strata, columns + 0.4 * strata, isCliff));
}
