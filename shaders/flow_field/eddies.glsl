// Each eddy twists the plane without changing any area, so straight lanes become the streamlines of a curl field.
#include "complex.glsl"
#include "constants.glsl"
#include "hash.glsl"
#include "view.glsl"

const int EDDIES = 5;
const float EDDY_SPACING = 1.35;

// The centre, one over the radius squared, and how far it turns. They lean and tighten with depth.
vec4 eddyAt(int number, float depth) {
    vec4 chance = random4(seedKey() + uint(number));
    vec4 sway = sin(TAU * chance + now() * (0.02 + 0.025 * chance.yzwx));
    float along = float(number - EDDIES / 2), side = (number % 2 == 0) == (u_seed < 0.5) ? 1.0 : -1.0;
    float radius = along == 0.0 ? 1.15 : 0.75 + 0.2 * sway.z;
    vec2 centre = vec2(EDDY_SPACING * along, 0.3 * side * min(abs(along), 1.5)) + (0.2 + 0.3 * depth) * sway.xy;
    return vec4(centre, 1.0 / (radius * radius), side * twist * winding * (1.0 + 0.25 * sway.w + 0.7 * depth));
}

// With the eddy's turn negated, it twists.
vec2 untwist(vec2 p, vec4 eddy) {
    vec2 arm = p - eddy.xy;
    float spread = 1.0 + dot(arm, arm) * eddy.z, fourth = spread * spread * spread * spread;
    // This turns by four times its own angle, which takes no sine.
    vec2 quarter = vec2(fourth, eddy.w), twice = squared(quarter) / dot(quarter, quarter);
    return eddy.xy + times(arm, squared(twice));
}
