// Each spark's start and how far through its life it is, and its velocity and brightness. They leave the trail along its tangent.
#include "figure.glsl"

layout(location = 0) out vec4 start;
layout(location = 1) out vec4 launch;

const float SPARK_SECONDS = 14.0;
// This many sparks leave one place together.
const int BURST = 3;

void main() {
    int spark = int(gl_FragCoord.x) + int(u_resolution.x) * int(gl_FragCoord.y), burst = spark / BURST;
    float offset = random(uint(burst)) + 0.15 * random(uint(spark) + 9000u), clock = now() / SPARK_SECONDS + offset;
    uint key = cellKey(ivec2(burst, clock)) + seedKey();
    vec3 chance = random3(key), scatter = random3(key + 77u * uint(spark + 1));
    float lap = lapAt((floor(clock) - random(uint(burst))) * SPARK_SECONDS) - 0.7 * chance.x;
    vec3 point = figurePoint(burst % comets, lap), way = normalize(figurePoint(burst % comets, lap + 0.002) - point);
    // The spin flings them outwards, which leaves the figure clear.
    vec3 outward = normalize(point - MIDDLE);
    vec3 velocity = (0.6 * way + 0.85 * outward + 0.3 * (scatter - 0.5)) * (1.0 + 1.0 * chance.y + 0.5 * scatter.z);
    float size = random(key + uint(spark));
    start = vec4(point, fract(clock));
    launch = vec4(velocity * vec3(1.0 - 0.3 * uprightness() + 0.9 * wideness(), 0.75, velocity.z > 0.0 ? 0.42 : 1.2), 0.14 + 2.6 * size * size * size * size);
}
