// Glossy solder mask over raised copper. For fragment shaders.

// Signed distance to the edge of some copper, below 0 inside, and the way out of it.
struct Copper {
    float away;
    vec2 outward;
};

Copper joined(Copper a, Copper b) {
    bool isFirst = a.away < b.away;
    return Copper(min(a.away, b.away), isFirst ? a.outward : b.outward);
}

Copper disc(vec2 p, float radius) {
    float away = length(p) + 1e-5;
    return Copper(away - radius, p / away);
}

float inside(float away, float blur) { return clamp(0.5 - away / blur, 0.0, 1.0); }

// `plated` is the share of bare gold, `print` that of silkscreen, and `grain` a slope from the grain buffer.
vec3 boardLight(Copper copper, float plated, float print, vec2 grain, float blur) {
    float width = 0.035 + 0.5 * blur, across = clamp(copper.away / width, -1.0, 1.0), shoulder = 1.0 - across * across;
    vec3 normal = normalize(vec3(copper.outward * shoulder * 0.02 / width + grain * (0.05 + 0.3 * plated), 1.0));
    vec3 colour = MASK * mix(0.075, 0.008, 0.5 + 0.5 * across) + GOLD * 0.0015 * (1.0 - across);
    colour = mix(mix(colour, WHITE * (0.62 + 0.4 * grain.x), print), GOLD * 1.5, plated);
    return surfaceLight(colour, normal, 0.75 * plated, 1.0);
}

vec2 grainAt(vec2 p) { return 2.0 * textureLod(grain, p / 6.0, 0.0).xy - 1.0; }
