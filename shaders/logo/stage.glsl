// The set: the mark stands in the plane z = 0, just over still water, with a lamp behind it. The camera is always level
// and its lens shifts, so uprights stay upright and the water mirrors the picture about the horizon.
#include "inks.glsl"
#include "lens-shift.glsl"
#include "story.glsl"
#include "wander.glsl"

// From the mark's foot to the water.
const float CLEARANCE = 0.03;

// How many times as far from the eye as the mark the lamp is.
const float LAMP_RANGE = 1.9;

// aim() sets these: the water's height, and the point of the mark's plane that the lamp shows through.
float waterLevel = 0.0;
vec2 lampSpot = vec2(0.0);

void aim() {
    passInks();
    vec2 halfSize = markExtent(), mirror = vec2(u_seed < 0.5 ? -1.0 : 1.0, 1.0);
    waterLevel = -halfSize.y - CLEARANCE;
    float angle = mirror.x * turn + 0.03 * wander(0.13), away = range * max(halfSize.x / 1.35, 0.75);
    vec3 eye = vec3(away * sin(angle), waterLevel + eye_height, away * cos(angle));
    // A tall mark has less room to grow, and a tall screen none to spare at the sides.
    float scale = size * mix(closeness, 0.9, 0.6 * uprightness());
    lens = lensAt(eye, vec3(0.0, eye.y, 0.0), 0.0, away * scale, 0.0);
    vec2 room = max(extent() - scale * halfSize, 0.0) * vec2(1.5, 1.1);
    lensShift = mirror * frame * min(room, extent()) + vec2(0.0, scale * eye.y);
    lampSpot = mirror * lamp * vec2(halfSize.x, min(halfSize.y, 0.3)) + vec2(0.0, max(halfSize.y - 0.3, 0.0));
    lampSpot.y = max(lampSpot.y, eye.y + 0.06);
}

vec3 lampPlace() { return mix(lens.eye, vec3(lampSpot, 0.0), LAMP_RANGE); }

vec2 inView(vec3 point) {
    vec3 seen = (point - lens.eye) * lens.axes;
    return lens.power * seen.xy / max(seen.z, 0.3) + lensShift;
}
