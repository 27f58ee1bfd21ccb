// The prints. Each gives a point of a stroke, the pen's pressure there, and its ink, from 0 to 1.
// `stroke` counts from 0, `along` runs from 0 to 1, and `chance` tells one print from another.
#include "complex.glsl"
#include "constants.glsl"
#include "noise.glsl"
#include "plot.glsl"
#include "turbulence.glsl"

const int PRINTS = 7;
const vec2 FRAME = SHEET - 0.045;
const float COUNT = float(STROKES);
const float DOWN = 20.0;  // a pressure well over 1, so that a line stays whole right up to where it is cut off

// Open strokes are drawn to and fro.
float toAndFro(float stroke, float along) { return (2.0 * along - 1.0) * (1.0 - 2.0 * mod(stroke, 2.0)); }

float ridgeHeight(float ridge, float x, vec4 chance) {
    float wave = sin(x * (4.0 + 3.0 * chance.x) + 2.4 * ridge + 40.0 * chance.y) + 0.45 * sin(11.0 * x + 4.1 * ridge + 40.0 * chance.z);
    // The nearest ridges are the flattest. They are drawn last, and would cut the one behind into scraps on bare paper.
    return FRAME.y * (0.27 * ridge - 1.0 + 0.19 * min(0.32 * ridge, 1.0) * wave);
}

// A sun whose rings fill the sky, and under it ridges whose lines crowd towards their crests.
vec4 dunes(float stroke, float along, vec4 chance) {
    const float SUN_STROKES = 13.0, SKY_STROKES = 40.0, A_RIDGE = 16.0;
    bool isSky = stroke < SKY_STROKES;
    float across = toAndFro(stroke, along), beyond = max(stroke - SUN_STROKES + 1.0, 0.0);
    float radius = 0.009 * (stroke + 0.5) + 0.02 * min(beyond, 1.0) + 0.0008 * beyond * beyond;
    vec2 sky = vec2(0.6 * (chance.w - 0.5), 0.26) + radius * turn(0.5 * PI + PI * across);
    float x = isSky ? sky.x : FRAME.x * across, depth = (COUNT - max(stroke, SKY_STROKES)) / A_RIDGE, ridge = ceil(depth);

    float nearer = -FRAME.y;
    for (float each = 1.0; each < 6.0; each++) {
        if (each < ridge || isSky) nearer = max(nearer, ridgeHeight(each, x, chance));
    }
    float y = isSky ? sky.y : ridgeHeight(ridge, x, chance) - 0.29 * pow(ridge - depth, 1.5) * (1.0 + 0.35 * sin(7.0 * x + 3.0 * ridge));
    return vec4(x, y, 0.5 + 150.0 * (y - nearer), isSky ? 0.36 * exp(-0.1 * beyond) : 0.4 + 0.6 * sqrt(ridge - depth));
}

// Level lines that crowd into bands, folded by eddies.
vec4 silk(float stroke, float along, vec4 chance) {
    vec2 level = vec2(toAndFro(stroke, along), 1.0 - 2.0 * stroke / (COUNT - 1.0)), point = FRAME * (level + vec2(0.0, 0.05 * sin(6.0 * PI * level.y)));
    float calm = (1.0 - level.x * level.x) * (1.0 - pow(abs(level.y), 3.0));
    vec2 shift = 60.0 * chance.xy;
    point = (turbulence(7.0 * point + shift, 0.0, calm, 4) - shift) / 7.0;
    return vec4(point, DOWN, 0.5 + 0.5 * sin(6.0 * level.y + TAU * chance.z));
}

// A tree's rings, with good years and lean ones.
vec4 rings(float stroke, float along, vec4 chance) {
    float year = (stroke + along) / COUNT;
    vec2 way = turn(TAU * along), shift = 90.0 * chance.xy;
    float growth = year + 0.05 * min(6.0 * year, 1.0) * (noise(22.0 * year + shift.x) - 0.5);
    float bark = noise(vec3(1.3 * way + shift, 1.3 * year)) + 0.3 * year * noise(vec3(4.0 * way + shift, 2.0 * year)) + 0.06 * year * noise(11.0 * way + shift);
    return vec4(way * vec2(1.28, 0.94) * (0.01 + growth * (0.42 + 0.26 * bark)) + 0.25 * (1.0 - year) * (chance.zw - 0.5), DOWN, smoothstep(0.0, 0.8, year + 0.12 * sin(24.0 * year)));
}

// Two pendulums, a little out of tune, that swing down together.
vec4 harmonograph(float stroke, float along, vec4 chance) {
    float time = (stroke + along) / COUNT, angle = PI * (stroke + along), ratio = chance.x < 0.4 ? -2.0 : chance.x < 0.7 ? -3.0 : -1.5;
    vec2 first = turn(angle + 0.8 * time) * exp(-1.7 * time);
    vec2 second = turn(ratio * angle + TAU * chance.z + (4.0 + 4.0 * chance.w) * time) * exp(-0.7 * time);
    return vec4(1.08 * FRAME * ((0.62 - 0.1 * chance.y) * first + (0.4 + 0.1 * chance.y) * second), DOWN, 1.0 - time);
}

// The parallels of a hilly planet, and its rings.
vec4 globe(float stroke, float along, vec4 chance) {
    const float PARALLELS = 88.0, RADIUS = 0.385, TILT = 0.33;
    bool isRing = stroke >= PARALLELS;
    float latitude = 1.5 - 2.75 * stroke / PARALLELS, outward = (stroke - PARALLELS) / (COUNT - PARALLELS);
    float seen = isRing ? PI : acos(clamp(-tan(latitude) * tan(TILT), -1.0, 1.0)), longitude = seen * toAndFro(stroke, along);
    vec3 place = vec3(sin(longitude), 0.0, cos(longitude));
    place = isRing ? place * (1.3 + 0.56 * outward + 0.07 * step(0.6, outward)) : place * cos(latitude) + vec3(0.0, sin(latitude), 0.0);
    float hills = noise(2.6 * place + 70.0 * chance.xyz) + 0.3 * noise(6.5 * place + 70.0 * chance.yzx);
    vec2 point = vec2(place.x, place.y * cos(TILT) - place.z * sin(TILT));
    float clear = isRing ? max(length(point) - 1.01, place.z) : 1.0;
    if (!isRing) point.y += 0.24 * (hills - 0.65) * sqrt(max(1.0 - dot(point, point), 0.0));
    // The near side of the rings hides the planet.
    float onRings = length(vec2(point.x, point.y / sin(TILT)));
    if (!isRing) clear = max(abs(onRings - 1.6) - 0.36, point.y);
    return vec4(RADIUS * times(point, turn(0.8 * (chance.w - 0.5))), 0.5 + 20.0 * clear, isRing ? 0.4 - 0.4 * outward : 0.55 + 0.45 * smoothstep(0.85, 0.45, hills));
}

// Bands of guilloche, as on a banknote, from the outside in. A turn takes two strokes.
vec4 rosette(float stroke, float along, vec4 chance) {
    float band = floor((COUNT - 1.0 - stroke) / 20.0), turns = 0.5 * (stroke + along), angle = TAU * turns, petals = 6.0 + 2.0 * floor(3.0 * chance.x);
    vec2 bounds = band + vec2(0.0, 1.0);
    vec2 edges = 0.025 + 0.07 * bounds + 0.003 * bounds * bounds + 0.007 * bounds * cos(petals * angle + PI * bounds) * (0.6 + 0.4 * chance.y);
    float weave = 0.5 + 0.5 * sin((petals * (band < 2.0 ? 1.0 : 1.5) + 0.1) * angle);
    return vec4(turn(angle + TAU * chance.z) * mix(edges.x, edges.y, weave), DOWN, mod(band, 2.0) * 0.62 + 0.38 * weave);
}

// One loop that moves across the sheet, turning and changing its shape.
vec4 ribbon(float stroke, float along, vec4 chance) {
    float time = (stroke + along) / COUNT, angle = TAU * along, swell = sin(PI * (0.06 + 0.88 * time));
    vec2 loop = turn(angle) + 0.45 * sin(5.0 * time + TAU * chance.x) * turn(-angle) + 0.22 * turn(-2.0 * angle + 7.0 * time + TAU * chance.y);
    vec2 middle = vec2(0.56 * (2.0 * time - 1.0), 0.14 * sin((5.0 + 3.0 * chance.z) * time + TAU * chance.w));
    return vec4(middle + 0.29 * swell * times(loop, turn(3.0 * time)), DOWN, time);
}

// The pen lifts where a stroke leaves the frame.
vec4 cropped(vec4 point) {
    vec2 within = FRAME + 0.004 - abs(point.xy);
    return vec4(clamp(point.xy, -SHEET, SHEET), min(point.z, 0.5 + 150.0 * min(within.x, within.y)), point.w);
}

vec4 printPoint(int kind, float stroke, float along, vec4 chance) {
    if (kind == 0) return dunes(stroke, along, chance);
    if (kind == 1) return silk(stroke, along, chance);
    if (kind == 2) return rings(stroke, along, chance);
    if (kind == 3) return harmonograph(stroke, along, chance);
    if (kind == 4) return globe(stroke, along, chance);
    return kind == 5 ? rosette(stroke, along, chance) : ribbon(stroke, along, chance);
}
