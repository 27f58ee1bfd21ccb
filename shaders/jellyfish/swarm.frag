// Works out, once a frame, where each jellyfish is and how it is coloured. See swarm.glsl.
#include "aspect.glsl"
#include "constants.glsl"
#include "hash.glsl"
#include "ink.glsl"
#include "roles.glsl"
#include "swarm.glsl"
#include "wander.glsl"

const float PULSE_RATE = 0.24;  // strokes a second
const float LEAD_SIZE = 0.38;

struct Course {
    vec2 centre;
    float size;
    float heading;
    float turning;
    float presence;
};

// The camera follows the first jellyfish, and leaves room behind it for its tentacles.
Course leadCourse() {
    float lean = mix(1.2, 0.3, uprightness()), swing = wander(0.019);
    float heading = lean * swing * inversesqrt(0.12 + 0.88 * swing * swing) + 0.1 * wander(0.11);
    vec2 centre = 0.42 * lead_room * vec2(sin(heading), cos(heading)) * min(extent(), 2.0);
    centre += vec2(0.14 * wander(0.047), 0.07 * wander(0.071));
    return Course(centre, LEAD_SIZE * lead_size * (1.0 + 0.08 * wander(0.029)), heading, -0.03 * heading + 0.05 * wander(0.083), 1.0);
}

// The others rise past it, each further off than the last, and come back from below as new ones.
Course passingCourse(int index) {
    float size = index < NEAR ? 0.27 - 0.055 * float(index) : 0.25 * pow(float(index), -0.55);
    size *= 1.0 + 0.3 * wideness();
    float below = extent().y + 1.5 * size, above = extent().y + 7.0 * size;
    float laps = now() * (0.008 + 0.1 * size) / (below + above) + 0.382 * float(index) + 7.0 * u_seed;
    float lap = floor(laps), progress = laps - lap, height = mix(-below, above, progress);
    vec4 chance = random4(cellKey(ivec2(index, lap)) + seedKey());

    float lane = 2.0 * fract(0.618 * float(index) + 0.2 * chance.x + u_seed) - 1.0;
    if (index < NEAR) lane = (index == 1 ? 1.0 : -1.0) * (0.6 + 0.3 * chance.x - 0.2 * wideness());
    float lean = 0.8 * (chance.y - 0.5) + 0.25 * sin(40.0 * u_seed), sway = 0.09 * now() + TAU * chance.z;
    vec2 centre = vec2(lane * extent().x + 0.45 * lean * height + 0.8 * size * sin(sway), height);
    float presence = smoothstep(0.0, 0.03, progress) * smoothstep(0.0, 0.2, 1.0 - progress);
    return Course(centre, size, lean + 0.2 * cos(sway), 0.1 * lean - 0.06 * sin(sway), presence);
}

vec3 fullHueLike(vec3 wanted) {
    vec3 colour = hueLike(wanted);
    return colour / max(colour.r, max(colour.g, colour.b));
}

void main() {
    int index = int(gl_FragCoord.x), row = int(gl_FragCoord.y);
    Course course = passingCourse(index);
    if (index == 0) course = leadCourse();
    vec4 chance = random4(uint(index) + seedKey());

    // Water takes the warm colours first, so far jellyfish are dim and blue.
    float clarity = index == 0 ? 1.0 : smoothstep(0.02, 0.24, course.size);
    vec3 sea = mix(hueLike(vec3(0.01, 0.22, 1.0)), vec3(0.005, 0.19, 0.8), 0.82);
    vec3 body = fullHueLike(vec3(1.0, 0.36 + 0.1 * chance.x, 0.06)), rim = fullHueLike(vec3(0.1, 0.85, 1.0));
    sea = themed(sea, 0.22 * mix(backgroundHue() * backgroundHue(), accentHue(), 0.15));
    body = themed(body, accentHue());
    rim = themed(rim, secondAccentHue());
    float strength = course.presence * (index == 0 ? 1.0 : mix(0.26, 0.62, clarity)), warmth = float(index < NEAR);

    float blur = index < NEAR ? 0.0 : 0.011 * (1.0 - clarity);
    float pulse = fract(now() * PULSE_RATE * (0.9 + 0.3 * chance.y) + chance.z);
    float pitch = -0.2 + 0.27 * sin(0.043 * now() + TAU * chance.w) + (index == 0 ? lead_pitch : 0.0);
    float spin = mod(0.07 * (chance.x - 0.5) * now() + TAU * chance.y, TAU);
    // Zoom changes their sizes and leaves their places on the screen, so the screen stays filled.
    if (row == PLACE_ROW) fragColor = vec4(course.centre / u_zoom_scale, course.size, blur);
    if (row == POSE_ROW) fragColor = vec4(course.heading, pitch, spin, pulse);
    if (row == BODY_ROW) fragColor = vec4(strength * mix(mix(sea, rim, 0.2), body, warmth), course.turning);
    if (row == RIM_ROW) fragColor = vec4(strength * mix(sea, rim, 0.3 + 0.7 * clarity), course.presence * warmth);
    if (row == WATER_ROW) fragColor = vec4(index == 0 ? sea : themed(mix(rim, vec3(0.05, 0.7, 0.9), 0.6), 0.6 * mix(backgroundHue(), rim, 0.6)), 1.0);
}
