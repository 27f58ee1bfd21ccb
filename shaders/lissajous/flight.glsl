// The path of a spark, which falls, skips once off the water and goes out.
#include "hash.glsl"

const float GRAVITY = 1.0, DRAG = 0.28;
// A path runs from 0 to 1 in the air, and then this much further in the skip.
const float SKIP = 0.3;
// How much of the path glows at once.
const float TAIL = 1.3;

struct Flight {
    vec3 start, velocity, rebound;
    float head, airtime, brightness;
};

Flight flightOf(int spark) {
    ivec2 texel = ivec2(spark % 100, spark / 100);
    vec4 start = texelFetch(starts, texel, 0), launch = texelFetch(launches, texel, 0);
    float airtime = (launch.y + sqrt(launch.y * launch.y + 2.0 * GRAVITY * max(start.y, 0.0))) / GRAVITY;
    vec3 chance = random3(uint(spark)), rebound = launch.xyz * 0.3 + 1.1 * (chance - 0.5);
    rebound.y = 0.06 + 0.4 * chance.y * chance.y;
    return Flight(start.xyz, launch.xyz, rebound, start.w * (1.0 + SKIP + TAIL), airtime, launch.w);
}

vec3 flightPoint(Flight flight, float along) {
    float time = min(along, 1.0) * flight.airtime, skip = max(along - 1.0, 0.0) / SKIP;
    vec3 point = flight.start + flight.velocity * vec2(time / (1.0 + DRAG * time), time).xyx;
    point.y -= 0.5 * GRAVITY * time * time;
    return point + flight.rebound * skip * vec3(1.0, 3.4 * (1.0 - skip), 1.0);
}
