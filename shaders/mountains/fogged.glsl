// Lays the fog of mist.frag over what is behind it.
#include "lighting.glsl"

// What lights the fog, and the haze that far fog fades into.
struct FogLight {
    vec3 ambient, key, horizon;
};

FogLight fogLight(Lighting lighting, vec3 ray) {
    return FogLight(lighting.ambient + 0.05 * lighting.glow, keyLight(lighting, fog_top), domeLight(ray * vec3(1.0, 0.0, 1.0), lightSide()));
}

// `range` is the km to the thing.
vec3 fogged(vec3 colour, float range, vec2 onScreen, FogLight shining) {
    vec4 bank = textureLod(mist, onScreen, 0.0);
    // The tops get more of the sky's light too.
    vec3 own = mix(shining.ambient * (0.4 + 0.7 * bank.x / (bank.x + 0.06)) + 0.62 * bank.x * shining.key, shining.horizon, bank.z * bank.z / (bank.z * bank.z + 500.0));
    return mix(colour, own, bank.y * smoothstep(bank.z, bank.w, range));
}
