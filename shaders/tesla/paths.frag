// Each texel is a point of a filament and its power. A filament is a trunk with forks, and each fork has twigs.
// Row r belongs to filament r % FILAMENTS. Its first two rows are the trunk, and then each fork is followed by its twigs.
#include "complex.glsl"
#include "globe.glsl"
#include "hash.glsl"

const float LIFE_SECONDS = 11.0;

// Waves that run outwards along a branch. They are 0 where it starts.
vec3 wander(float radius, float start, uint key, float count, float size) {
    vec3 sum = vec3(0.0);
    for (int octave = 0; octave < KINK_OCTAVES; octave++) {
        vec3 dice = random3(key + uint(octave));
        sum += size * sin(count * (0.6 + 0.8 * dice.yzx) * radius + 40.0 * dice - 0.2 * sqrt(count) * now());
        count *= 2.0;
        size *= 0.44;
    }
    return jaggedness * sum * smoothstep(0.0, 0.2, radius - start);
}

// How far a branch has left its parent.
vec3 parting(float radius, float start, uint key, float spread) {
    float past = max(radius - start, 0.0);
    return spread * (random3(scramble(key)) - 0.5) * past * (0.5 + 1.6 * past) + wander(radius, start, key, 17.0, 0.017);
}

void main() {
    int filament = int(gl_FragCoord.y) % FILAMENTS, row = int(gl_FragCoord.y) / FILAMENTS;
    float along = (gl_FragCoord.x - 0.5) / (u_resolution.x - 1.0);
    float lives = now() / LIFE_SECONDS + 0.382 * float(filament), age = fract(lives);
    uint key = scramble(cellKey(ivec2(filament, lives)) + seedKey());
    vec4 dice = random4(key);

    // Filaments repel each other, so they are evenly spread. Warm gas carries them upwards.
    float level = 0.9 - 1.75 * (float(filament * 7 % FILAMENTS) + 0.5) / float(FILAMENTS);
    vec2 bearing = sqrt(1.0 - level * level) * turn(2.4 * float(filament * 7 % FILAMENTS) + 0.5 * dice.x);
    vec3 heading = vec3(bearing.x, level + 0.3 * (age - 0.5), bearing.y);
    bool isStrong = filament < electrodes;
    float power = smoothstep(0.0, 0.15, age) * smoothstep(1.0, 0.8, age) * (isStrong ? 1.0 : 0.22 + 0.4 * dice.y * dice.y);

    int fork = max(row - 2, 0) / 3, twig = max(row - 2, 0) % 3;
    uint forkKey = scramble(key + 31u * uint(fork + 1)), twigKey = scramble(forkKey + uint(twig));
    float forkStart = 0.42 + 0.42 * random(forkKey), twigStart = mix(forkStart, 1.0, 0.3 + 0.5 * random(twigKey));
    bool isFork = row >= 2, isTwig = twig > 0;

    // Past a radius of 1, a branch creeps along the glass.
    float start = isTwig ? twigStart : isFork ? forkStart : ELECTRODE;
    float share = isFork ? along : 0.5 * (float(row) + along), radius = mix(start, 1.06, share);
    vec3 aside = wander(radius, ELECTRODE - 0.05, key, 7.0, 0.07) + vec3(0.0, 0.16 * age * radius * radius, 0.0);
    if (isFork) aside += parting(radius, forkStart, forkKey, 1.25);
    if (isTwig) aside += parting(radius, twigStart, twigKey + 9u, 1.5);
    float creep = max(radius - 0.96, 0.0);
    aside += 12.0 * creep * creep * (random3(twigKey + uint(row)) - 0.5);
    vec3 point = (radius - 6.0 * creep * creep) * normalize(heading + aside);

    power *= (1.0 - 0.65 * smoothstep(0.45, 1.0, radius)) * smoothstep(1.06, 0.99, radius);
    if (isFork) power *= (isTwig ? 0.42 : 0.62) * smoothstep(-0.1, 0.2, along);
    // A row that is not in use has a negative power.
    fragColor = vec4(point, isFork && fork >= forks ? -1.0 : power);
}
