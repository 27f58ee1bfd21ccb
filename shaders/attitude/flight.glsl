// The flight, the camera and the lamps. The aircraft turns as it banks and climbs as it pitches.
#include "aspect.glsl"
#include "layout.glsl"
#include "lens.glsl"
#include "wander.glsl"

// All in degrees, knots or feet. Each rate is the slope of the thing that it changes.
float headingAt(float time) { return 720.0 + 360.0 * u_seed + banking * (60.0 * wanderAt(time, 0.083) + 13.0 * wanderAt(time, 0.23)); }
float altitudeAt(float time) { return 12400.0 + pitching * (900.0 * wanderAt(time, 0.067) + 190.0 * wanderAt(time, 0.19)); }
float bank() { return 2.3 * (headingAt(now() + 1.0) - headingAt(now() - 1.0)); }
float climb() { return 0.5 * (altitudeAt(now() + 1.0) - altitudeAt(now() - 1.0)); }
float pitch() { return 0.15 * climb(); }
float airspeed() { return 260.0 - 0.045 * (altitudeAt(now() - 3.0) - 12400.0); }

void aimLens() {
    vec3 target = vec3(inRow(vec2(2.6 * wander(0.043), 0.9 * wander(0.061))), 0.0);
    float yaw = 0.3 * wander(0.037), rise = 0.04 + 0.12 * wander(0.053);
    lens = lensAt(target + 40.0 * vec3(sin(yaw), rise, cos(yaw)), target, 0.04 * wander(0.071), 3.0 + 1.1 * wideness(), 0.04);
    lens.focus = depthOf(vec3(0.0, 0.0, 0.5));
}

vec3 skyColour() { return texelFetch(inks, ivec2(0, 0), 0).rgb; }
vec3 groundColour() { return texelFetch(inks, ivec2(1, 0), 0).rgb; }
vec3 signalColour() { return texelFetch(inks, ivec2(2, 0), 0).rgb; }
