// Natural light in the palette's hues, for a scene that takes its colours from atmosphere.glsl or from a photograph.
#include "hue.glsl"
#include "roles.glsl"

// What stands for blue and for orange, each with a luminance of 1, and how far light is moved towards them.
struct AirTint {
    vec3 cool, warm;
    float share;
};

// Call it once a frame. A theme gives its two accents, and any other palette a trace of its two ends.
AirTint airTint() {
    vec3 cool = themed(hue(0.05), accentHue()), warm = themed(hue(0.85), secondAccentHue());
    return AirTint(cool / saver_luminance(cool), warm / saver_luminance(warm), themed(0.1, 0.8));
}

// It keeps its luminance, and white stays white.
vec3 airTinted(vec3 light, AirTint tint) {
    float warmth = (max(light.r, 0.8 * light.g) - light.b) / (light.r + light.g + light.b + 1e-6);
    vec3 role = mix(vec3(1.0), warmth > 0.0 ? tint.warm : tint.cool, min(max(1.8 * warmth, -3.5 * warmth), 1.0));
    return mix(light, saver_luminance(light) * role, tint.share);
}
