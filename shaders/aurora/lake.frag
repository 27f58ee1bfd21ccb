// The land and the sky, mirrored in rippling water.
#include "land.glsl"

#stage vertex
void main() { coverBand(-100.0, shore()); }

#stage fragment
#include "finish.glsl"
#include "noise.glsl"

// The lake shows more sky than a true mirror would, so that the curtains reach it.
const float REACH = 1.9;

flat in vec2 middle;

void main() {
    float below = max(shore() - place.y, 0.0);
    float ripple = ripples * (noise(vec2(2.5 * place.x, 14.0) / (below + 0.14) + vec2(0.15, 0.6) * now()) - 0.5);
    float mirrored = below * (1.0 + REACH * below / extent().y + 0.22 * ripple);
    vec2 seen = place + vec2(0.03 * below * ripple, below + mirrored);

    vec4 land = landAt(vec2(seen.x, min(seen.y, extent().y)));
    vec3 heavens = texture(backdrop, 0.5 + 0.5 * clipPosition(seen - middle).xy).rgb;
    fragColor = finish((land.rgb + (1.0 - land.a) * heavens) * (0.6 - 0.5 * below / extent().y));
}
