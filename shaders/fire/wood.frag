// Charcoal under a skin of ash. The cracks glow first, and the plates between them only where it is very hot.
#include "heat.glsl"

const vec3 SKY_LIGHT = vec3(0.26, 0.29, 0.36);

in vec2 grainPlace;
in vec3 toFire, toSky, halfway, state;

void main() {
    vec4 wood = texture(charcoal, grainPlace);
#if FINE
    wood += vec4(0.35, 0.35, 0.1, 0.25) * (texture(charcoal, 4.0 * grainPlace) - vec4(0.5, 0.5, 0.75, 0.4));
#endif
    vec3 normal = normalize(vec3(4.0 * wood.xy - 2.0, 1.0));
    float ash = smoothstep(0.42, 0.8, wood.w + state.y), deep = max(0.95 - wood.z, 0.0), hot = max(state.x, 0.0);

    float heat = min(hot, 0.8) * deep * deep * 2.0 * smoothstep(0.2, 0.75, hot + 0.8 * wood.w - 0.35) + 0.9 * max(hot - 0.35, 0.0) * max(1.25 - 1.5 * wood.w + deep, 0.1) * (1.0 - 0.8 * ash);
    float albedo = (0.016 + 0.3 * ash) * wood.z * wood.z;
    float sheen = max(dot(normal, halfway), 0.0);
    sheen *= sheen;
    sheen *= sheen;
    sheen *= sheen;
    float firelight = max(dot(normal, toFire), 0.0) * (albedo + 0.12 * sheen * sheen * wood.z);
    vec3 light = (mix(dullHue, fierceHue, 0.65) + 0.02) * (1.2 * firelight + 0.5 * albedo * hot) + SKY_LIGHT * albedo * max(dot(normal, toSky), 0.0);
    fragColor = vec4(light + glowOf(heat) * mix(vec3(1.0), sqrt(fierceHue), 0.6), 1.0 / state.z);
}
