// x is to the right, y is up and z is ahead, in km.
#include "aspect.glsl"

// In halves of the screen's shorter side.
float focal() { return 2.5 + 0.5 * wideness(); }

// It circles a little, so that it still moves at the ends of its track.
vec3 eye() { return vec3(track.x + 0.08 * sin(0.06 * now()), flight_height, track.y + 0.06 * cos(0.06 * now())); }

// Its columns are the camera's right, up and ahead. It turns against its track, as if it circled the peak.
mat3 cameraAxes() {
    float yaw = -0.1 * track.x + 0.045 * sin(0.07 * now()), tilt = radians(pitch) + 0.018 * cos(0.07 * now());
    vec3 ahead = vec3(sin(yaw) * cos(tilt), sin(tilt), cos(yaw) * cos(tilt)), right = vec3(cos(yaw), 0.0, -sin(yaw));
    return mat3(right, cross(ahead, right), ahead);
}

vec4 clipPlace(vec3 place) {
    const float NEAR = 0.03;
    vec3 seen = (place - eye()) * cameraAxes();
    return vec4(clipPosition(focal() * seen.xy).xy, 0.9999 * seen.z - 2.0 * NEAR, seen.z);
}

// The level direction of the sun or the moon.
vec2 lightSide() { return vec2(sin(radians(bearing)), cos(radians(bearing))); }
