// How the filaments lie at each place, a moment behind the fluid, and the light that they give and get.
#include "field.glsl"
#include "fluid.glsl"
#include "noise.glsl"

const float LAG = 0.5;         // seconds
const float BRISK = 0.13;      // the speed that lays a filament flat

layout(location = 0) out vec4 lie;    // its lean, up to 1, the height of the ground, and how much of the lamp reaches it
layout(location = 1) out vec4 light;  // and how much of it the nearer hills leave in sight

vec3 vivid(vec3 colour) { return colour * sqrt(colour) + 0.02; }

float heightAt(vec2 place) {
    float away = 0.3 - place.y, swell = noise(vec2(1.5 * place.x / pow(away, 0.75), 2.6 * log(away)) + 70.0 * u_seed + vec2(0.0, 0.012 * now()));
    return relief * (swell - 0.55) * pow(away, 0.7) * smoothstep(0.0, 2.6, away);
}

// How far a line from a point clears the ground, as a slope.
float clearance(vec3 from, vec3 run) {
    float least = 1.0;
    for (float share = 0.1; share < 0.6; share = abs(share) * 1.7) {
        vec3 passed = from + share * run;
        least = min(least, (passed.y - heightAt(passed.xz)) / (share * length(run)));
    }
    return least;
}

void main() {
    vec2 point = fluidPoint(gl_FragCoord.xy);
    vec4 fluid = flowAt(point);
    vec2 goal = fluid.xy / sqrt(dot(fluid.xy, fluid.xy) + BRISK * BRISK);
    vec2 lean = mix(goal, texelFetch(combed, ivec2(gl_FragCoord.xy), 0).xy, u_frame < HURRIED_FRAMES ? 0.0 : exp(-timeStep() / LAG));
    vec3 ground = inWorld(point, 0.0);
    ground.y = heightAt(ground.xz);
    float sunny = smoothstep(-0.1, 0.12, clearance(ground, -ground.z * toLamp()));
    lie = vec4(lean, ground.y, sunny);

    float shade = 0.7 * fluid.z + 0.4 * lean.x - 0.25 * lean.y, strength = dot(lean, lean);
    vec3 colour = themed(vivid(hueLoop(tide + 0.4 * shade)), 0.75 * accentsHue(0.3 + 1.3 * shade));
    light = vec4(colour * (0.45 + 1.9 * strength * strength * strength), smoothstep(-0.1, -0.01, clearance(ground + vec3(0.0, 0.05, 0.0), u_eye - ground)));
}
