// The palette's hues for sky-light.glsl's skyLight. They read the palette many times, as ink.glsl does.
#include "ink.glsl"
#include "roles.glsl"
#include "sky-light.glsl"

// The palette's closest thing to gold. Under a theme, it is whichever accent is closer.
vec3 goldHue() {
    float lead = distance(secondAccentHue(), SKY_GOLD) - distance(accentHue(), SKY_GOLD);
    vec3 gold = themed(hueLike(SKY_GOLD), mix(secondAccentHue(), accentHue(), smoothstep(-0.03, 0.03, lead)));
    return mix(gold / max(gold.r, max(gold.g, gold.b)), vec3(1.0), 0.04);
}

// Mostly a real sky's blue, so that it reads as one. Under a theme, it is the background with some of the accent.
vec3 blueHue() {
    return themedTint(mix(hueLike(vec3(0.05, 0.3, 1.0)), SKY_BLUE, 0.72), mix(backgroundHue(), accentHue(), 0.35));
}
