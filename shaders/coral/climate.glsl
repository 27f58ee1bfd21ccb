// Slow weather over the model, which tiles. x: how fast food comes. y: how fast coral dies. z: spores settling.
// w: how barren it is.
#include "constants.glsl"
#include "hash.glsl"
#include "wander.glsl"

const float SECONDS_PER_SPORE = 5.0;
// For each `pattern`. Coral that dies sooner breaks into spots, and coral that lasts joins into a mesh.
const float EXTRA_KILL[3] = float[](0.0, 0.0016, -0.0017);

vec4 climateAt(vec2 place) {
    vec2 angle = TAU * place;
    vec2 warped = angle + 0.7 * sin(angle.yx + 3.0 * vec2(wander(0.011), wander(0.014)));
    vec2 waves = sin(warped + vec2(0.031, -0.023) * now() + 60.0 * u_seed);
    float barren = smoothstep(0.8, 1.0, 0.5 + 0.25 * (waves.x + waves.y) + 0.15 * (dieback - 1.0)) * min(dieback, 1.0);
    float feed = 0.04 + 0.004 * sin(warped.x - warped.y + 0.02 * now());
    // Ridges thrive close to the rate at which an even spread of coral would die.
    // Barren weather thins them into young buds, and only a high `dieback` leaves them bare.
    float kill = 0.5 * sqrt(feed) - feed + 0.05 * (0.046 - feed) + EXTRA_KILL[pattern] + 0.0015 * dieback * dieback * barren;

    vec2 toSpore = fract(place - random2(seedKey() + uint(now() / SECONDS_PER_SPORE))) - 0.5;
    return vec4(feed, kill, smoothstep(0.0, 0.05, 0.05 - length(toSpore)), barren);
}
