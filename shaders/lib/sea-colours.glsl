// For the pass that draws the `colours` of sea-light.glsl.
#include "ink.glsl"
#include "roles.glsl"

// The palette's closest thing to `wanted`, moved this share of the rest of the way. Under a grey palette it stays grey.
vec3 naturalHue(vec3 wanted, float share) {
    vec3 colour = hueLike(wanted);
    float peak = max(colour.r, max(colour.g, colour.b)), saturation = 1.0 - min(colour.r, min(colour.g, colour.b)) / peak;
    return mix(colour, wanted, share * smoothstep(0.1, 0.5, saturation));
}

// Pale water would wash the picture out, so neither is more luminous than a real sea. A theme's is darker still.
vec3 deepWater(vec3 own) {
    vec3 colour = themed(own, backgroundHue());
    return colour * min(themed(0.24, 0.11) / saver_luminance(colour), 1.0);
}

vec3 sunlitWater(vec3 own) {
    vec3 colour = themed(own, mix(backgroundHue(), accentHue(), 0.7));
    float pallor = min(colour.r, min(colour.g, colour.b)) / max(colour.r, max(colour.g, colour.b));
    return colour * min(themed(0.65 - 0.4 * pallor, 0.2) / saver_luminance(colour), 1.0);
}
