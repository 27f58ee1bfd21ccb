// Bakes the Milky Way as seen from inside it, with its heart in the middle. The channels are the square roots of
// a quarter of the starlight, of the glowing gas, of the dust that stars light, and of what the dust lets through.
#include "falloff.glsl"
#include "hash.glsl"

const vec2 PANORAMA_SIZE = vec2(8.0, 3.0);

// From about -0.3 to 0.3. `repeats` is how often it tiles along the panorama.
vec4 clouds(vec2 place, float repeats) { return textureLod(mist, place * repeats / PANORAMA_SIZE.x + 0.37 * repeats, 0.0) - 0.5; }

void main() {
    vec2 place = (gl_FragCoord.xy / u_resolution - 0.5) * PANORAMA_SIZE;
    vec4 broad = clouds(place, 2.0);
    vec2 bent = place + 0.22 * broad.xy;
    vec4 middling = clouds(bent * vec2(1.0, 1.5), 5.0), fine = clouds(bent + 0.1 * middling.xy, 15.0);
    vec4 finest = clouds(place + 0.03 * fine.xy, 47.0);

    float level = place.y + 0.22 * broad.z, heart = bell(place * vec2(1.15, 2.0)), inner = bell(0.33 * place.x);
    float disc = bell(level * (3.6 - 1.0 * inner)) * (0.1 + 0.24 * inner);
    float starlight = (disc + 2.2 * heart * heart + 0.03 * heart) * exp(2.4 * middling.z + 1.5 * fine.z + 1.2 * finest.z) + 0.0018;
    // Stars too faint to be drawn one by one give it a grain.
    float grain = random(cellKey(ivec2(gl_FragCoord.xy)));
    starlight *= 0.85 + 0.15 * grain + 1.3 * pow(grain, 30.0);

    // A rift runs along the middle, and threads of dust rise from it.
    float rift = bell(6.0 * (level + 0.4 * middling.y)), threads = bell(11.0 * (middling.x + 0.4 * fine.y + 0.12 * finest.y));
    float rough = 1.5 * broad.w + 1.7 * middling.w + 1.3 * fine.w + 0.7 * finest.w;
    float dust = max(0.75 * rift + 0.4 * threads * bell(1.1 * level) + rough - 0.12 - 0.2 * abs(level), 0.0);
    float through = exp(-dust * (1.6 + 3.2 * dust));

    vec4 regions = clouds(place + 0.12 * middling.zw + 3.1, 4.0);
    float wisps = exp(3.2 * fine.x + 1.8 * finest.x), edges = 0.35 + 2.6 * through * (1.0 - through);
    float gas = pow(max(regions.x + 0.3 * fine.y - 0.045, 0.0), 2.0) * 20.0 * bell(1.6 * level) * wisps * edges * sqrt(through);
    float lit = pow(max(regions.y + 0.1, 0.0), 2.0) * 2.4 * bell(1.1 * level) * sqrt(wisps) * edges * (0.15 + through);
    float border = smoothstep(1.5, 0.8, abs(place.y));
    fragColor = sqrt(vec4(border * vec3(0.25 * starlight, gas, lit), mix(1.0, through, border)));
}
