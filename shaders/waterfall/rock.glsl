// Rock that has broken into blocks along its joints.
#include "noise.glsl"

// Each block is a tilted face that falls away at its edges.
float blocks(vec2 p) {
    float height = -9.0;
    for (int i = 0; i < 9; i++) {
        ivec2 cell = ivec2(floor(p)) + ivec2(i % 3, i / 3) - 1;
        vec4 dice = random4(cellKey(cell) + seedKey());
        vec2 away = p - vec2(cell) - dice.xy;
        vec2 beyond = max(abs(away) + 0.2 * abs(away.yx) - 0.5, 0.0);
        height = max(height, 0.6 * dice.z + dot(away, 0.7 * dice.wx - 0.35) - 3.0 * length(beyond));
    }
    return height;
}

float relief(vec2 p) {
    p += 0.08 * vec2(fbm(4.0 * p, 3), fbm(3.0 * p + 9.0, 3));
    p.y += 0.12 * p.x;
    return 0.1 * blocks(p * vec2(5.5, 2.6)) + 0.03 * blocks(p * vec2(12.0, 13.0)) + 0.018 * fbm(26.0 * p, 4);
}

// The light on a face that bulges this way, apart from its relief.
float rockLight(vec2 p, vec2 bulge) {
    const float NUDGE = 0.003;
    float height = relief(p);
    vec2 slope = (height - vec2(relief(p + vec2(NUDGE, 0.0)), relief(p + vec2(0.0, NUDGE)))) / NUDGE;
    float facing = max(dot(normalize(vec3(slope + bulge, 1.0)), vec3(-0.55, 0.7, 0.45)), 0.0);
    float overhung = smoothstep(-0.005, 0.04, relief(p + vec2(-0.015, 0.04)) - height);
    return (0.04 + facing * facing * facing) * (1.0 - 0.85 * overhung) * (0.25 + smoothstep(0.0, 0.1, height));
}
