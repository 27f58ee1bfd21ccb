// Slow weather over the reef. x: how fast food comes. y: how fast coral dies. z: spores settling. w: the current.
#include "noise.glsl"
#include "view.glsl"

const float SECONDS_PER_SPORE = 3.0;
// For each `pattern`. Coral that dies sooner breaks into spots, and coral that lasts joins into a mesh.
const float EXTRA_KILL[3] = float[](0.0, 0.0025, -0.0017);

void main() {
    vec2 p = viewPoint(gl_FragCoord.xy) * u_zoom_scale, far = p + 300.0 * u_seed;
    float barren = noise(vec3(1.7 * far + 0.015 * now(), 0.03 * now()));
    float feed = mix(0.034, 0.056, noise(vec3(0.8 * far + 40.0, 0.015 * now())));
    // Ridges thrive close to the rate at which an even spread of coral would die.
    float kill = 0.5 * sqrt(feed) - feed + 0.05 * (0.054 - feed) + EXTRA_KILL[pattern];
    kill += 0.011 * min(dieback, 1.0) * smoothstep(0.56, 0.98, barren + 0.15 * (dieback - 1.0));

    vec2 landing = (2.0 * random2(seedKey() + uint(now() / SECONDS_PER_SPORE)) - 1.0) * extent();
    float spores = smoothstep(0.0, 0.08, 0.08 - distance(p, landing));
    fragColor = vec4(feed, kill, spores, barren);
}
