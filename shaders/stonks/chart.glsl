// The chart is drawn on sheets of glass. The present is at x = 0, and y = 0 follows the trend.
#include "aspect.glsl"
#include "mark.glsl"
#include "market.glsl"
#include "wander.glsl"

const float AXIS = 4.0, FLOOR = -14.0, CEILING = 13.0;

// The colours of a rise, a fall, the grid and the figures, and the price at y = 0.
vec3 rising = vec3(0.0), falling = vec3(0.0), grid = vec3(0.0), pale = vec3(0.0);
float trend = 0.0;

vec3 inWorld(vec3 point) { return point; }

vec4 candleAt(int age) { return texelFetch(market, ivec2(age, 0), 0) - trend; }
vec4 averagesAt(int age) { return texelFetch(market, ivec2(age, 1), 0) - trend; }
float tallness() { return 1.0 + 0.85 * uprightness(); }
float ageing(float x) { return smoothstep(-float(CANDLES) + 2.0, -35.0 - 25.0 * wideness(), x); }

void setChart() {
    rising = texelFetch(inks, ivec2(0, 0), 0).rgb;
    falling = texelFetch(inks, ivec2(1, 0), 0).rgb;
    grid = texelFetch(inks, ivec2(2, 0), 0).rgb;
    pale = mix(grid, vec3(1.0), 0.55);
    trend = texelFetch(market, ivec2(0, 1), 0).z;

    vec3 target = vec3(7.5 * uprightness() - 8.0 - 17.0 * wideness() + 1.5 * wander(0.071), 0.8 * wander(0.093), 0.0);
    float yaw = 0.5 - 0.33 * wideness() + 0.12 * wander(0.047);
    vec3 eye = target + 54.0 * vec3(sin(yaw), 0.06 + 0.1 * wander(0.059), cos(yaw));
    lens = lensAt(eye, target, 0.03 * wander(0.037), 2.9 - 0.15 * wideness(), 0.03);
    lens.focus = depthOf(vec3(0.0));
}
