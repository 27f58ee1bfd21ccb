// The fluid is laid over rolling ground that fans out from under the eye, so that its eddies reach to the far distance.
#include "camera-lens.glsl"
#include "hue.glsl"
#include "roles.glsl"
#include "twilight.glsl"

const int HURRIED_FRAMES = 40;  // the head start, whose long steps set the fluid going before it is first seen
const float FARTHEST = 12.0;

// The tangent of half the view across the screen's shorter side.
float viewSlope() { return length(u_camera[0]); }

float distanceAt(vec2 point) {
    float nearest = 0.95 * u_eye.y / max(viewSlope() * extent().y / 0.37, 1.0);
    return nearest * pow(FARTHEST / nearest, 0.5 + 0.5 * point.y / extent().y);
}

vec3 inWorld(vec2 point, float height) {
    float away = distanceAt(point);
    return vec3(1.2 * viewSlope() * (away + 0.5) * point.x, height, -away);
}

// The way to the lamp, which hangs in the mist beyond the field.
vec3 toLamp() { return normalize(vec3(lamp.x * viewSlope() * min(extent().x, 2.0), lamp.y, -1.0)); }
vec3 lampLight() { return themed(mix(vec3(1.0, 0.45, 0.1), hueLoop(tide), 0.08), mix(secondAccentHue(), foregroundHue(), 0.3)); }

// The light of the mist along a ray of length 1.
vec3 mistAlong(vec3 ray) {
    vec3 aside = (ray - toLamp()) * vec3(1.0, 1.7, 1.0);
    float squared = dot(aside, aside), wide = 1.0 / (1.0 + 24.0 * squared);
    return twilight(tide, 0.6) * (0.012 + 0.1 / (1.0 + 150.0 * ray.y * ray.y)) + glow * lampLight() * (0.26 * wide * wide + 0.7 / (1.0 + 900.0 * squared));
}

// The share of the ground that shows through the mist.
float clearness(float away) { return exp(-0.001 * away * away * away); }
