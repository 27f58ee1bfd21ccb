// The mountains, and below the shore their image and the sky's in the lake.
#include "finish.glsl"
#include "noise.glsl"
#include "shore.glsl"

// The lake shows more sky than a true mirror would, so that the curtains reach it.
const float REACH = 0.8;

in vec2 place;
flat in vec2 middle;
flat in vec3 snowLight, hazeLight;

void main() {
    float below = max(shore() - place.y, 0.0), lake = smoothstep(0.0, 0.004, below);
    float ripple = noise(vec2(2.5 * place.x, 14.0) / (below + 0.14) + vec2(0.15, 0.6) * now()) - 0.5;
    float mirrored = below * (1.0 + REACH * below * 2.0 / extent().y + 0.22 * ripple);
    vec2 seen = place + vec2(0.03 * below * ripple, below + mirrored);

    vec4 land = texture(canvas, canvasUv(seen));
    vec3 light = snowLight * land.r * land.r + hazeLight * land.g;
    vec3 heavens = texture(sky, 0.5 + 0.5 * clipPosition(seen - middle).xy).rgb;
    light = (light + (1.0 - land.a) * heavens) * (1.0 - lake * (0.45 + 0.5 * below / extent().y));
    fragColor = finish(light) * max(lake, min(8.0 * land.a, 1.0));
}
