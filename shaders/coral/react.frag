// One step of the Gray-Scott model, in a slow current.
// x: food. y: coral, which eats it. z: how long the coral has stood, from 0 to 1. w: 1 once it has been sown.
#include "complex.glsl"
#include "hash.glsl"
#include "view.glsl"

const vec3 DIFFUSION = vec3(0.13, 0.065, 0.03);
const float STEPS_PER_SECOND = 36.0; // for each repeat of this pass
const float LONGEST_STEP = 1.2;      // any more is unstable
const float RIDGE_FREQUENCY = 0.62;  // radians a texel

vec4 neighbour(ivec2 offset) {
    return texelFetch(chemicals, clamp(ivec2(gl_FragCoord.xy) + offset, ivec2(0), ivec2(u_resolution) - 1), 0);
}

// Waves of one length from all sides already make a maze, which the reaction need only tidy.
vec4 sow() {
    float sum = 0.0;
    for (int wave = 0; wave < 20; wave++) {
        vec2 chance = random2(seedKey() + uint(wave));
        sum += sin(RIDGE_FREQUENCY * dot(gl_FragCoord.xy, turn(0.157 * (float(wave) + chance.x))) + 6.3 * chance.y);
    }
    float grown = smoothstep(-2.0, 2.5, sum);
    return vec4(0.62 - 0.24 * grown, 0.06 + 0.27 * grown, 0.8, 1.0);
}

void main() {
    vec4 weather = texture(climate, gl_FragCoord.xy / u_resolution);
    // One step in three uses the diagonals, which keeps the ridges from lining up with the grid.
    ivec2 arm = ivec2(1, u_iteration == 1 ? 1 : 0), crossArm = ivec2(-arm.y, arm.x);
    vec4 here = neighbour(ivec2(0));
    vec4 east = neighbour(arm), west = neighbour(-arm), north = neighbour(crossArm), south = neighbour(-crossArm);

    float meal = here.x * here.y * here.y;
    vec3 change = vec3(weather.x * (1.0 - here.x) - meal,
                       meal - (weather.x + weather.y) * here.y + 0.02 * weather.z * step(0.7, here.x),
                       here.y > 0.12 ? 0.002 * (1.0 - here.z) : -0.0012 * here.z);
    change += DIFFUSION * (east + west + north + south - 4.0 * here).xyz / float(1 + arm.y);
    vec2 current = (0.006 * weather.w + 0.002) * turn(0.02 * now());
    change -= (current.x * (east - west) + current.y * (north - south)).xyz;
    fragColor = vec4(clamp(here.xyz + change * min(STEPS_PER_SECOND * timeStep(), LONGEST_STEP), 0.0, 1.0), 1.0);
    if (here.w == 0.0) fragColor = sow();
}
