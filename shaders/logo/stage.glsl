// The set: the mark stands in the plane z = 0, just over still water, under an eclipse. The camera is always level
// and its lens shifts, so uprights stay upright and the water mirrors the picture about the horizon.
#include "inks.glsl"
#include "lens-shift.glsl"
#include "story.glsl"
#include "wander.glsl"

// From the mark's foot to the water.
const float CLEARANCE = 0.03;

// aim() sets it.
float waterLevel = 0.0;

// Half of all shots are mirrored.
vec2 mirroring() { return vec2(u_seed < 0.5 ? -1.0 : 1.0, 1.0); }

void aim() {
    passInks();
    vec2 halfSize = markExtent(), mirror = mirroring();
    waterLevel = -halfSize.y - CLEARANCE;
    float angle = mirror.x * turn + 0.03 * wander(0.13), away = range * max(halfSize.x / 1.35, 0.75);
    vec3 eye = vec3(away * sin(angle), waterLevel + eye_height, away * cos(angle));
    // A tall mark has less room to grow, and a tall screen none to spare at the sides.
    float scale = size * mix(closeness, 0.9, 0.6 * uprightness());
    lens = lensAt(eye, vec3(0.0, eye.y, 0.0), 0.0, away * scale, 0.0);
    vec2 room = max(extent() - scale * halfSize, 0.0) * vec2(1.5, 1.1);
    lensShift = mirror * frame * min(room, extent()) + vec2(0.0, scale * eye.y);
}

// The moon's middle and radius, and the bead of sun on its rim: in view units, from where the horizon crosses the lens's axis.
vec3 moonDisc() {
    float lift = 0.2 * uprightness() + 0.12 * wideness();
    return vec3(moon.x * mirroring().x * min(extent().x / 1.78, 1.6), moon.y + lift, moon.z);
}

vec2 beadPoint() { return moonDisc().xy + moon.z * mirroring() * vec2(sin(bead), cos(bead)); }

// How far the eye's turning has moved the sky.
float skyPan() { return -0.3 * atan(lens.axes[2].x, -lens.axes[2].z); }

// Where the bead's light comes from, for the mark.
vec3 lampPlace() { return lens.eye + 1.9 * lens.focus * lensRay(beadPoint()); }

vec2 inView(vec3 point) {
    vec3 seen = (point - lens.eye) * lens.axes;
    return lens.power * seen.xy / max(seen.z, 0.3) + lensShift;
}
