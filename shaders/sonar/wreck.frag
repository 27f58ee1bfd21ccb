// Steel answers more loudly than sand, so the wreck has a colour of its own and never quite fades.
#include "echo.glsl"
#include "noise.glsl"

in vec3 aboard;

// Where the hull broke, and the height of its deck.
const float TEAR = -1.9, RAIL = 1.45;

// 1 in a porthole or a window.
float opening(float blur) {
    bool isHull = aboard.y < RAIL;
    vec2 off = (fract(aboard.xy / vec2(0.22, 0.34) + vec2(0.0, 0.2)) - 0.5) * vec2(0.22, 0.34);
    float away = isHull ? length(off) - 0.04 : max(abs(off.x), 0.8 * abs(off.y)) - 0.06;
    return clamp(0.5 - away / blur, 0.0, 1.0) * step(abs(aboard.y - 1.4), 0.73);
}

void main() {
    vec3 normal = normalize(cross(dFdx(point), dFdy(point))), facing = abs(normalize(cross(dFdx(aboard), dFdy(aboard))));
    vec3 blur = fwidth(aboard);
    bool isLevel = facing.y > 0.75, isEnd = facing.x > 0.8;
    vec2 sheet = isLevel ? aboard.xz : isEnd ? aboard.zy : aboard.xy, sheetBlur = isLevel ? blur.xz : isEnd ? blur.zy : blur.xy;
    float rust = noise(sheet * vec2(4.0, isLevel ? 4.0 : 1.6));
    // Near the break the plates are gone, and the frames stand bare.
    bool isFrame = fract(6.0 * aboard.x) < 0.3 || fract(3.0 * sheet.y) < 0.12;
    if (abs(aboard.x - TEAR) < (isFrame ? 0.5 * rust - 0.1 : 0.15 + 1.1 * rust) && aboard.y < RAIL + 0.2) discard;

    vec2 place = vec2(point.x, -point.z);
    Echo seen = echoAt(bearingOf(place), length(place));
    vec2 cell = sheet / (0.62 * POINT_GAP), cellBlur = sheetBlur / (0.62 * POINT_GAP);
    float chance = random(cellKey(ivec2(floor(cell))));
    float cloud = 0.06 + points(cell, cellBlur) * mix(0.1 + 2.7 * chance * chance, 1.0, min(0.6 * (cellBlur.x + cellBlur.y), 1.0));
    // Rails and the edges of decks answer most.
    float edge = isLevel ? 0.0 : max(1.0 - abs(fract((aboard.y - RAIL) / 0.34 + 0.6) - 0.5) * 0.34 / (0.02 + blur.y), 0.0) * step(1.2, aboard.y);
    float lit = 0.5 + 0.5 * dot(normal, vec3(0.7, -0.15, 0.7));
    float answer = (0.05 + 0.75 * lit * lit * lit) * (0.15 + 2.2 * rust * rust) * cloud;
    if (!isLevel) answer *= 1.0 - 0.92 * opening(blur.x + blur.y);

    vec3 colour = mix(mix(deep, 0.7 * echo, clamp(2.0 * point.y, 0.0, 1.0)), hot, smoothstep(0.35, 1.15, point.y));
    colour += 0.5 * smoothstep(1.3, 3.2, point.y) * (sqrt(hot) + hot);
    fragColor = vec4(colour * (answer + 0.6 * edge * rust) * (0.55 + 3.6 * seen.afterglow) + (echo + 0.6) * 3.0 * seen.flare, 1.0);
}
