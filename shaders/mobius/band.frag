// Planks of dark glass between two rails, which are really one. Waves of light run along ahead of the rider.
#include "falloff.glsl"
#include "finish.glsl"
#include "view.glsl"

in vec2 place;
in vec3 position;
in vec3 normal;
flat in vec3 eye;
flat in mat3 hues;

const float PLANKS = 120.0, WAVES = 4.0;

void main() {
    float side = abs(place.x), along = PLANKS * place.y + 1.1 * side;
    vec2 blur = vec2(fwidth(place.x), fwidth(PLANKS * place.y) + 1.1 * fwidth(place.x)) + 1e-4;
    float within = fract(along) - 0.5, plank = mod(floor(along), PLANKS);
    float solid = mix(stripe(within, 0.42, blur.y), 0.84, smoothstep(0.3, 0.7, blur.y)) * stripe(side, 0.92, blur.x);

    vec3 ray = normalize(position - eye), toStar = -normalize(position), facing = normalize(normal);
    facing *= dot(facing, ray) > 0.0 ? -1.0 : 1.0;
    float sunlit = dot(facing, toStar), shine = 1.0 - dot(reflect(ray, facing), toStar);
    float grain = 0.6 + 0.8 * random(uint(int(plank)));
    vec3 light = hues[2] * grain * (0.04 * max(sunlit, 0.0) + 0.8 * bell(7.0 * shine));
    light += hues[1] * grain * 0.1 * max(-sunlit, 0.0) * bell(2.0 - 2.0 * dot(ray, toStar));
    light += hues[0] * (0.02 + 0.5 * fresnel(-dot(facing, ray), 0.0));

    // Each plank has a row of small lamps, of which some are lit.
    float lamps = 17.0 * side;
    float lamp = stripe(fract(lamps) - 0.5, 0.2, 17.0 * blur.x) * stripe(within + 0.05, 0.06, blur.y);
    light += hues[0] * lamp * 3.0 * max(random(cellKey(ivec2(lamps, plank))) - 0.6, 0.0);
    light *= 1.0 + 1.1 * within;

    float wave = fract(WAVES * plank / PLANKS - 0.16 * now());
    wave = wave * wave * wave * wave * min(14.0 * (1.0 - wave), 1.0);
    float trim = stripe(within - 0.36, 0.03, blur.y);
    light += hues[1] * (trim * (0.15 + 4.0 * wave) + 0.3 * wave * (0.5 + within) * (0.5 + within) + 0.2 * bell(7.0 * (1.0 - side)));

    float rail = stripe(side - 1.0, 0.012, blur.x), glow = bell(16.0 * (side - 1.0)) * max(1.0 - 3.4 * abs(side - 1.0), 0.0);
    vec3 railLight = sqrt(toneMap(hues[1] * (0.45 * glow + 4.0 * rail) + rail));
    vec4 deck = finish(light) * solid * 0.95;
    fragColor = vec4(railLight + deck.rgb * (1.0 - railLight), max(deck.a, rail));
}
