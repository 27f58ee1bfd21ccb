// The land and the sky, mirrored in rippling water.
#include "land.glsl"

#stage vertex
void main() {
    vec2 corner = canvasCorner(quadCorner());
    showLand(vec2(corner.x, min(corner.y, shore())));
}

#stage fragment
#include "noise.glsl"

flat in vec2 middle;

float rippleAt(float below) {
    vec2 water = vec2(2.5 * place.x, 14.0) / (below + 0.14);
#if WAVES == 0
    return 0.5 * abs(2.0 * fract(0.4 * water.y + 0.1 * water.x + 0.3 * now()) - 1.0) - 0.25;
#elif WAVES == 1
    return noise(water + vec2(0.15, 0.6) * now()) - 0.5;
#else
    return noise(water + vec2(0.15, 0.6) * now()) + 0.5 * noise(vec2(2.9, 4.3) * water + vec2(-0.4, 1.1) * now()) - 0.75;
#endif
}

void main() {
    float below = max(shore() - place.y, 0.0), ripple = ripples * rippleAt(below);
    // A narrow strip of lake shows more sky than a true mirror would, so that the curtains reach it.
    float reach = 3.4 * max(-shore_level - 0.15, 0.0) * min(u_zoom_scale, 1.0);
    float mirrored = below * (1.0 + reach * below / extent().y + 0.22 * ripple / (1.0 + 3.0 * below));
    vec2 seen = place + vec2(0.03 * below * ripple, below + mirrored);

    vec4 land = landAt(vec2(seen.x, min(seen.y, extent().y / zoom)));
    vec3 heavens = texture(backdrop, 0.5 + 0.5 * clipPosition(seen - middle).xy).rgb;
    fragColor = vec4((land.rgb + (1.0 - land.a) * heavens) * 0.65 / (1.0 + 1.3 * below / extent().y), 1.0);
}
