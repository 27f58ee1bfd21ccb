// One step of the Gray-Scott model, in a slow current. It tiles.
// x: food. y: coral, which eats it. z: how long the coral has stood, from 0 to 1.
#include "climate.glsl"
#include "complex.glsl"
#include "view.glsl"

const vec3 DIFFUSION = vec3(0.13, 0.065, 0.03);
const float STEPS_PER_SECOND = 24.0; // for each repeat of this pass
const float LONGEST_STEP = 1.2;      // much more is unstable

vec4 neighbour(ivec2 offset) {
    return textureLod(chemicals, fract((gl_FragCoord.xy + vec2(offset)) / u_resolution), 0.0);
}

void main() {
    vec4 weather = climateAt(gl_FragCoord.xy / u_resolution);
    // Every other step takes a weaker share from the diagonals, which keeps the ridges from lining up with the grid.
    ivec2 arm = ivec2(1, u_iteration == 1 ? 1 : 0), crossArm = ivec2(-arm.y, arm.x);
    vec4 here = neighbour(ivec2(0));
    vec4 east = neighbour(arm), west = neighbour(-arm), north = neighbour(crossArm), south = neighbour(-crossArm);

    float meal = here.x * here.y * here.y;
    vec3 change = vec3(weather.x * (1.0 - here.x) - meal,
                       meal - (weather.x + weather.y) * here.y + 0.02 * weather.z * step(0.7, here.x),
                       here.y > 0.12 ? 0.003 * (1.0 - here.z) : -0.0012 * here.z);
    change += DIFFUSION * (east + west + north + south - 4.0 * here).xyz * (arm.y == 0 ? 4.0 : 1.0) / 3.0;
    vec2 current = (0.004 * weather.w + 0.002) * turn(0.02 * now());
    change -= (current.x * (east - west) + current.y * (north - south)).xyz;
    fragColor = vec4(clamp(here.xyz + change * min(STEPS_PER_SECOND * timeStep(), LONGEST_STEP), 0.0, 1.0), 1.0);
}
