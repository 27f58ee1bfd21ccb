// What moves the water. Places and speeds are in the units of view.glsl.
#include "complex.glsl"
#include "constants.glsl"
#include "hash.glsl"
#include "view.glsl"

const float SHOWN = 0.95;  // the share of the tank on the screen, which keeps its sides out of sight
const int JETS = 3;  // one for each ink
const float JET_PERIOD = 8.0;

struct Clock {
    float time, step, fading;
};

Clock waterClock() {
    vec4 kept = texelFetch(state, ivec2(0, 0), 0);
    return Clock(kept.x, kept.y, kept.z);
}

// Where the pointer is, and how far it came since the last frame.
vec4 stroke() {
    vec4 kept = texelFetch(state, ivec2(1, 0), 0);
    vec2 corner = SHOWN * extent() / u_zoom_scale * vec2(1.0, -1.0);
    return vec4((2.0 * kept.xy / u_screen - 1.0) * corner, 2.0 * kept.zw / u_screen * corner);
}

// From the nearest point of a stroke.
vec2 fromStroke(vec2 point, vec4 path) {
    vec2 offset = point - path.xy;
    return offset - path.zw * clamp(dot(offset, path.zw) / (dot(path.zw, path.zw) + 1e-9), -1.0, 0.0);
}

// A jet's mouth, and its thrust. It swells, dies away, and starts again somewhere else.
vec4 jet(int index, float time) {
    float cycle = time / JET_PERIOD + float(index) / float(JETS), age = fract(cycle);
    int number = JETS * int(cycle) - index + JETS;
    vec4 chance = random4(seedKey() + uint(number));
    vec2 side = turn(2.4 * float(number) + TAU * u_seed + 0.6 * chance.x + 0.25 * age);
    vec2 mouth = side * (0.68 + 0.22 * chance.y) * extent() / u_zoom_scale;
    vec2 aim = times(-normalize(mouth), turn(2.0 * (chance.z - 0.5) + 0.55 * sin(2.1 * time + TAU * chance.w)));
    return vec4(mouth, aim * smoothstep(0.0, 0.1, age) * (1.0 - smoothstep(0.4, 0.7, age)));
}

// 1 in the middle, and 0 from `radius` on.
float blot(vec2 offset, float radius) {
    float inside = max(1.0 - dot(offset, offset) / (radius * radius), 0.0);
    return inside * inside;
}

// From a speed to a share of the screen a second.
vec2 screenShare(vec2 velocity) { return 0.5 * velocity * u_zoom_scale / extent(); }
