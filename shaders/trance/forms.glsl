// The six forms. Each has a curve that gives off light, a current that carries it away, and a place for the echo.
// Points are measured from `centre`.
#include "aspect.glsl"
#include "complex.glsl"
#include "constants.glsl"
#include "hue.glsl"
#include "music.glsl"
#include "roles.glsl"

const int FORMS = 6;
const int FLOWER = 0, WHIRLPOOL = 1, HORIZON = 2, POLES = 3, SMOKE = 4, MANDALA = 5;

// A current that spreads light widely needs less of it.
const float STRENGTHS[FORMS] = float[](0.8, 1.5, 0.5, 0.65, 1.5, 0.8);

int formOf(Music music) { return (int(first_form) + int(music.section + 0.5)) % FORMS; }

// It dips to 0 as one form gives way to the next.
float presenceOf(Music music) { return smoothstep(0.0, 0.5, abs(fract(music.section) - 0.5)); }

// How many times the form repeats round its middle.
float foldsOf(int form) {
    float extra = floor(3.0 * fract(17.0 * u_seed));
    return form == FLOWER ? 5.0 + extra : form == MANDALA ? 8.0 + 2.0 * extra : 3.0 + extra;
}

// Turned so that x runs along the screen's longer side.
vec2 rotated(vec2 point) { return u_screen.x >= u_screen.y ? point : vec2(-point.y, point.x); }

// One of the two poles, on the screen's longer axis.
vec2 poleAt(float time) { return rotated(vec2(0.45 * max(extent().x, extent().y), 0.3 * sin(0.07 * time))); }

// Eddies that keep areas, about TAU / fineness across.
vec2 eddies(vec2 point, float fineness, float time) {
    vec2 p = fineness * point;
    return vec2(sin(p.y + 0.31 * time), sin(p.x - 0.23 * time)) + 0.5 * vec2(0.8, -0.6) * sin(dot(p, vec2(1.1, 1.47)) + 0.4 * time);
}

// Eddies in a ring, in pairs that mirror each other.
vec2 petals(vec2 point, float folds, float time) {
    float radius = length(point) + 1e-4, around = folds * atan(point.y, point.x + 1e-6), outward = 6.5 * radius - 0.35 * time;
    return times(point, vec2(cos(around) * sin(outward), -sin(around) * (2.0 * sin(outward) + 6.5 * radius * cos(outward)) / folds)) / (0.5 + radius);
}

vec2 currentAt(int form, vec2 point, float time) {
    vec2 about = vec2(-point.y, point.x);
    float radius = length(point);
    if (form == FLOWER) return point * (0.1 + 0.1 * wideness() + 0.24 / (radius + 0.2)) + warp * 0.12 * petals(point, foldsOf(form), time);
    if (form == WHIRLPOOL) return -0.2 * point + warp * (0.3 * about / (radius + 0.25) + 0.07 * radius * eddies(point, 4.0, time));
    if (form == HORIZON) {
        vec2 away = vec2(point.x, abs(point.y)), stream = vec2(0.08, 0.24) + 0.07 * away + warp * 0.13 * smoothstep(0.0, 0.6, away.y) * eddies(away, 3.6, time);
        return stream * vec2(1.0, point.y / sqrt(point.y * point.y + 0.001));
    }
    if (form == POLES) {
        vec2 pole = poleAt(time), flow = times(over(squared(point) - squared(pole), pole), vec2(0.3, 0.3 * warp));
        return flow / (1.0 + 1.6 * length(flow));
    }
    if (form == SMOKE) return 0.115 * rotated(vec2(max(extent().x, extent().y), 0.3)) + 0.1 * point / (radius + 0.3) + warp * (0.14 * eddies(point, 3.4, time) + 0.05 * eddies(point, 9.0, -time));
    return 0.26 * point * (radius - 0.55) / (0.15 + abs(radius - 0.55)) / (0.4 + radius) + warp * 0.15 * petals(point, foldsOf(form), -time);
}

// `along` runs from 0 to 1, and `strand` from 0 to 1 across the curves. The music adds `swell`.
vec2 curveAt(int form, float along, float strand, float time, float swell) {
    float angle = TAU * along, folds = foldsOf(form), phase = 0.21 * time + 4.0 * strand;
    if (form == HORIZON) {
        float x = 1.05 * (2.0 * along - 1.0) * extent().x / min(u_zoom_scale, 1.0), height = sin(5.0 * x - 3.0 * phase) * sin(1.7 * x + phase);
        return vec2(x, (0.05 + 0.16 * height + 0.5 * swell) * (strand < 0.3 ? 1.0 : strand < 0.6 ? -1.0 : 0.6));
    }
    vec2 loop = turn(angle) * (1.0 + 0.16 * sin(phase) + 1.6 * swell);
    vec2 lobes = 0.3 * sin(1.3 * phase + 1.0) * turn((1.0 - folds) * angle) + 0.16 * cos(0.7 * phase) * turn((1.0 + folds) * angle);
    if (form == FLOWER) return (0.16 + 0.22 * strand) * (loop + lobes);
    if (form == WHIRLPOOL) return times((0.7 + 0.45 * strand) * sqrt(extent().x * extent().y / 1.4) * (loop + lobes), turn(-0.05 * time + strand));
    if (form == POLES) return poleAt(time) + times((0.2 + 0.3 * strand) * (loop + lobes), turn(0.1 * time));
    if (form == SMOKE) return times((0.26 + 0.2 * strand) * (loop + 1.3 * lobes), turn(0.13 * time + 2.0 * strand));
    return (0.4 + 0.36 * strand) * (loop + 0.5 * lobes);
}

// The point whose light is seen again at this one.
vec2 echoOf(int form, vec2 point) {
    if (form == HORIZON) return 0.45 * point * vec2(1.0, -1.0);
    if (form == POLES) return -point - 2.0 * centre;
    return form == WHIRLPOOL ? -0.45 * point : form == SMOKE ? 0.5 * point : 0.42 * times(point, turn(PI / foldsOf(form)));
}

// It goes round in one turn.
vec3 colourAt(float turns) {
    float swing = sin(TAU * turns);
    vec3 own = hue(0.29 + 0.29 * swing);
    return themed(own * own, accentsHue(0.35 + 0.6 * swing));
}

// What the light turns to as it fades.
vec3 fadedColour() {
    vec3 own = hue(0.02);
    return themed(own * own, accentHue() * accentHue());
}
