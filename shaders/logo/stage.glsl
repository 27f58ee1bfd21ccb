// The set: the mark's face is in the plane z = 0, and a sunlit wall is just behind it. The camera is always level
// and its lens shifts, so uprights stay upright.
#include "inks.glsl"
#include "lens-shift.glsl"
#include "story.glsl"
#include "wander.glsl"

// Half of all shots are mirrored.
vec2 mirroring() { return vec2(u_seed < 0.5 ? -1.0 : 1.0, 1.0); }

void aim() {
    passInks();
    vec2 halfSize = markExtent(), mirror = mirroring();
    float angle = mirror.x * bearing + 0.03 * wander(0.13), away = range * max(halfSize.x / 1.35, 0.75);
    vec3 eye = vec3(away * sin(angle), eye_height, away * cos(angle));
    // A tall mark has less room to grow, and a tall screen none to spare at the sides.
    float scale = size * mix(closeness, 0.9, 0.6 * uprightness());
    lens = lensAt(eye, vec3(0.0, eye.y, 0.0), 0.0, away * scale, 0.0);
    vec2 room = max(extent() - scale * halfSize, 0.0) * vec2(1.5, 1.1);
    lensShift = mirror * frame * min(room, extent()) + vec2(0.0, scale * eye.y);
}

// Along the wall.
vec2 toSun() { return mirroring() * vec2(sin(sun_angle), cos(sun_angle)); }

// From the mark's face to the wall. A mark of small letters is thinner.
float wallDepth() { return min(0.26 * markExtent().y, 0.075 * max(markExtent().x, markExtent().y)); }

vec2 inView(vec3 point) {
    vec3 seen = (point - lens.eye) * lens.axes;
    return lens.power * seen.xy / max(seen.z, 0.3) + lensShift;
}
