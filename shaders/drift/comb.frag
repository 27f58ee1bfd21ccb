// How the filaments lie at each place, a moment behind the fluid, and the light that they give.
#include "field.glsl"
#include "fluid.glsl"
#include "hue.glsl"
#include "noise.glsl"
#include "roles.glsl"

const float LAG = 0.5;         // seconds
const float BRISK = 0.21;      // the speed that lays a filament flat

layout(location = 0) out vec4 lie;  // its lean, up to 1, and the height of the ground
layout(location = 1) out vec4 light;

vec3 vivid(vec3 colour) { return colour * sqrt(colour); }

void main() {
    vec2 point = fluidPoint(gl_FragCoord.xy), place = gl_FragCoord.xy / u_resolution;
    vec4 fluid = flowAt(point);
    vec2 goal = fluid.xy / sqrt(dot(fluid.xy, fluid.xy) + BRISK * BRISK);
    vec2 lean = mix(goal, texelFetch(combed, ivec2(gl_FragCoord.xy), 0).xy, u_frame < HURRIED_FRAMES ? 0.0 : exp(-timeStep() / LAG));
    float height = 2.0 * noise(vec3(1.1 * point + 70.0 * u_seed, 0.03 * now())) - 1.0;
    lie = vec4(lean, relief * height, 0.0);

    float shade = 0.7 * fluid.z + 0.4 * lean.x - 0.25 * lean.y, strength = dot(lean, lean);
    vec3 colour = themed(vivid(hueLoop(tide + 0.62 * shade)), 0.75 * accentsHue(0.42 + 1.3 * shade));
    vec2 inside = smoothstep(0.0, 0.16, min(place, 1.0 - place));
    light = vec4(colour * (0.06 + 5.0 * strength * strength), 1.0) * inside.x * inside.y;
}
