// The river and the camera that follows it. The unit is one lot of the street grid, y is up and z is upstream.
//
// The camera stays level and shifts its picture to look down, so walls are upright on the screen.
#include "aspect.glsl"
#include "wander.glsl"

const float METRES_A_LOT = 64.0;
const float RIVER_HALF_WIDTH = 1.25;
// From the middle of the river to the middle of the road along each bank.
const float BANK_ROAD = RIVER_HALF_WIDTH + 0.24;
const float BRIDGE_SPACING = 8.0, LAMP_SPACING = 1.0 / 3.0;

float riverMiddle(float z) { return 1.7 * sin(0.15 * z) + 1.1 * sin(0.067 * z + 1.0); }

vec3 eye;
vec2 forward, right;
float power, horizon;

void setCamera() {
    float z = 0.15 * now() + 900.0 * u_seed;
    eye = vec3(riverMiddle(z) + (0.55 + 0.6 * uprightness()) * min(altitude / 150.0, 1.0) * wander(0.031),
            altitude / METRES_A_LOT * (1.0 + 0.16 * wander(0.043)), z);
    float yaw = atan(riverMiddle(z + 9.0) - eye.x, 9.0) + (0.17 * wander(0.023) + glance * (1.0 - 0.6 * wideness())) / max(u_zoom_scale, 1.0);
    forward = vec2(sin(yaw), cos(yaw));
    right = vec2(forward.y, -forward.x);
    power = 1.9 + 0.4 * wideness() + 1.0 * uprightness();
    horizon = (horizonHeight + 0.03 * wander(0.037)) * extent().y / max(u_zoom_scale, 1.0);
}

// The direction that a point of the view looks in. Its forward part is 1, so it can be interpolated.
vec3 rayThrough(vec2 point) {
    vec2 level = forward + right * point.x / power;
    return vec3(level.x, (point.y - horizon) / power, level.y);
}

// Right, up and forward from the eye.
vec3 seenFromEye(vec3 point) {
    vec3 sight = point - eye;
    return vec3(dot(sight.xz, right), sight.y, dot(sight.xz, forward));
}

vec2 inView(vec3 seen) { return power * seen.xy / seen.z + vec2(0.0, horizon); }

// For gl_Position.
vec4 throughCamera(vec3 point) {
    vec3 seen = seenFromEye(point);
    return vec4(clipPosition(power * seen.xy + vec2(0.0, horizon * seen.z)).xy, seen.z - 0.1, seen.z);
}

vec2 viewEdge() { return extent() / u_zoom_scale; }

const vec4 NOWHERE = vec4(0.0, 0.0, 2.0, 1.0);
