// The flight, the camera and the lamps. The aircraft weaves along its course, banks as it turns and pitches as it climbs.
#include "aspect.glsl"
#include "camera-lens.glsl"
#include "cockpit.glsl"
#include "rotate.glsl"
#include "wander.glsl"

// Cloud heights a second.
const float SPEED = 0.3;

// How far it is to the right of its course, and how high.
float offsetAt(float time) { return banking * (0.75 * wanderAt(time, 0.11) + 0.05 * wanderAt(time, 0.23)); }
float heightAt(float time) { return cruise + pitching * (0.15 * wanderAt(time, 0.067) + 0.025 * wanderAt(time, 0.19)); }

// In radians.
float headingAt(float time) { return course + atan(0.5 * (offsetAt(time + 1.0) - offsetAt(time - 1.0)) / SPEED); }
float bank() { return 5.0 * (headingAt(now() + 1.0) - headingAt(now() - 1.0)); }
float climb() { return 0.5 * (heightAt(now() + 1.0) - heightAt(now() - 1.0)) / SPEED; }
float pitch() { return 0.6 * climb() - 0.03; }

// In degrees, feet and knots.
float compass() { return degrees(headingAt(now())) + 360.0 * (1.0 + u_seed); }
float altitude() { return 9000.0 + 3000.0 * heightAt(now()); }
float airspeed() { return 280.0 - 130.0 * (heightAt(now() - 3.0) - cruise); }

vec3 aircraftPlace() {
    vec2 ground = rotate(-course) * vec2(offsetAt(now()), SPEED * now());
    return vec3(ground.x, heightAt(now()), ground.y);
}

// From the cockpit, where -z is ahead, to a level frame where z is ahead.
mat3 gimbal() {
    mat2 pitched = rotate(-pitch());
    return mat3(vec3(1.0, 0.0, 0.0), vec3(0.0, pitched[0]), -vec3(0.0, pitched[1])) * mat3(rotate(-bank()));
}

// From the cockpit to the world, where z is towards the light.
mat3 toWorld() {
    mat2 turned = rotate(-headingAt(now()));
    return mat3(turned[0].x, 0.0, turned[0].y, 0.0, 1.0, 0.0, turned[1].x, 0.0, turned[1].y) * gimbal();
}

// The pilot's head leans into a turn. An upright screen looks more nearly ahead.
void aimLens() {
    lens = cameraLens(0.0);
    vec3 forward = lens.axes[2] * vec3(1.0 - 0.85 * uprightness(), 1.0, 1.0) + vec3(0.03 * wander(0.083), 0.015 * wander(0.127), 0.0);
    lens = lensAt(lens.eye, lens.eye + forward, lens.axes[1].x - 0.25 * bank(), lens.power, 0.0);
}

// Where a direction from the eye meets the cockpit's plane.
vec2 onCockpit(vec3 ray) { return ray.xy * EYE_DISTANCE / max(-ray.z, 0.02); }

vec3 displayColour() { return texelFetch(lights, ivec2(8, 0), 0).rgb; }
vec3 skyColour() { return texelFetch(lights, ivec2(9, 0), 0).rgb; }
vec3 groundColour() { return texelFetch(lights, ivec2(10, 0), 0).rgb; }
vec3 pointerColour() { return texelFetch(lights, ivec2(11, 0), 0).rgb; }
