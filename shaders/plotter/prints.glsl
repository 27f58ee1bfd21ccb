// The prints. Each gives a point of a stroke, the pen's pressure there, and its ink, from 0 to 1.
// `stroke` counts from 0, `along` runs from 0 to 1, and `chance` tells one print from another.
#include "complex.glsl"
#include "constants.glsl"
#include "noise.glsl"
#include "plot.glsl"
#include "turbulence.glsl"

const int PRINTS = 7;
const vec2 FRAME = SHEET - 0.075;
const float COUNT = float(STROKES);

// Open strokes are drawn to and fro.
float toAndFro(float stroke, float along) { return (2.0 * along - 1.0) * (1.0 - 2.0 * mod(stroke, 2.0)); }

float ridgeHeight(float ridge, float x, vec4 chance) {
    float wave = sin(x * (4.0 + 3.0 * chance.x) + 2.4 * ridge + 40.0 * chance.y) + 0.45 * sin(11.0 * x + 4.1 * ridge + 40.0 * chance.z);
    return FRAME.y * (0.27 * ridge - 1.0 + 0.19 * min(ridge, 1.0) * wave);
}

// A hatched sun, and under it ridges whose lines crowd towards their crests.
vec4 dunes(float stroke, float along, vec4 chance) {
    const float SUN_STROKES = 20.0, A_RIDGE = 16.0;
    bool isSun = stroke < SUN_STROKES;
    float across = toAndFro(stroke, along), row = 1.0 - (2.0 * stroke + 1.0) / SUN_STROKES;
    vec2 sun = vec2(0.7 * (chance.w - 0.5), 0.25) + 0.16 * vec2(across * sqrt(max(1.0 - row * row, 0.0)), row);
    float x = isSun ? sun.x : FRAME.x * across, depth = (COUNT - max(stroke, SUN_STROKES)) / A_RIDGE, ridge = ceil(depth);

    float nearer = -FRAME.y;
    for (float each = 1.0; each < 6.0; each++) {
        if (each < ridge || isSun) nearer = max(nearer, ridgeHeight(each, x, chance));
    }
    float y = isSun ? sun.y : ridgeHeight(ridge, x, chance) - 0.21 * pow(ridge - depth, 1.6) * (1.0 + 0.35 * sin(7.0 * x + 3.0 * ridge));
    return vec4(x, y, 0.5 + 150.0 * (y - nearer), isSun ? 1.0 : 0.0);
}

// Level lines, folded by eddies.
vec4 silk(float stroke, float along, vec4 chance) {
    vec2 level = vec2(toAndFro(stroke, along), 1.0 - 2.0 * stroke / (COUNT - 1.0)), point = level * FRAME;
    float calm = (1.0 - level.x * level.x) * (1.0 - pow(abs(level.y), 3.0));
    vec2 shift = 60.0 * chance.xy;
    point = (turbulence(7.0 * point + shift, 0.0, calm, 4) - shift) / 7.0;
    return vec4(point, 1.0, step(abs(level.y - chance.z + 0.5), 0.24));
}

// A tree's rings, with good years and lean ones.
vec4 rings(float stroke, float along, vec4 chance) {
    float year = (stroke + along) / COUNT;
    vec2 way = turn(TAU * along), shift = 90.0 * chance.xy;
    float growth = year + 0.035 * min(6.0 * year, 1.0) * (noise(22.0 * year + shift.x) - 0.5);
    float bark = noise(vec3(1.3 * way + shift, 1.3 * year)) + 0.3 * year * noise(vec3(4.0 * way + shift, 2.0 * year)) + 0.06 * year * noise(11.0 * way + shift);
    return vec4(way * vec2(1.28, 0.94) * (0.01 + growth * (0.31 + 0.15 * bark)) + 0.25 * (1.0 - year) * (chance.zw - 0.5), 1.0, step(0.72, year));
}

// Two pendulums, a little out of tune, that swing down together.
vec4 harmonograph(float stroke, float along, vec4 chance) {
    float time = (stroke + along) / COUNT, angle = PI * (stroke + along), ratio = chance.x < 0.4 ? -2.0 : chance.x < 0.7 ? -3.0 : -1.5;
    vec2 first = turn(angle + 0.8 * time) * exp(-1.7 * time);
    vec2 second = turn(ratio * angle + TAU * chance.z + (4.0 + 4.0 * chance.w) * time) * exp(-0.7 * time);
    return vec4(FRAME * ((0.62 - 0.1 * chance.y) * first + (0.4 + 0.1 * chance.y) * second), 1.0, step(0.5, time));
}

// The parallels of a hilly planet, and its rings.
vec4 globe(float stroke, float along, vec4 chance) {
    const float PARALLELS = 74.0, RADIUS = 0.33, TILT = 0.33;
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
    return vec4(RADIUS * times(point, turn(0.8 * (chance.w - 0.5))), 0.5 + 20.0 * clear, float(isRing));
}

// Bands of guilloche, as on a banknote. A turn takes two strokes.
vec4 rosette(float stroke, float along, vec4 chance) {
    float band = floor(stroke / 20.0), turns = 0.5 * (stroke + along), angle = TAU * turns, petals = 6.0 + 2.0 * floor(3.0 * chance.x);
    vec2 bounds = band + vec2(0.0, 1.0);
    vec2 edges = 0.03 + 0.074 * bounds + 0.0075 * bounds * cos(petals * angle + PI * bounds) * (0.6 + 0.4 * chance.y);
    float weave = 0.5 + 0.5 * sin((petals * (band < 2.0 ? 1.0 : 1.5) + 0.1) * angle);
    return vec4(turn(angle + TAU * chance.z) * mix(edges.x, edges.y, weave), 1.0, mod(band, 2.0));
}

// One loop that moves across the sheet, turning and changing its shape.
vec4 ribbon(float stroke, float along, vec4 chance) {
    float time = (stroke + along) / COUNT, angle = TAU * along, swell = sin(PI * (0.06 + 0.88 * time));
    vec2 loop = turn(angle) + 0.45 * sin(5.0 * time + TAU * chance.x) * turn(-angle) + 0.22 * turn(-2.0 * angle + 7.0 * time + TAU * chance.y);
    vec2 middle = vec2(0.56 * (2.0 * time - 1.0), 0.14 * sin((5.0 + 3.0 * chance.z) * time + TAU * chance.w));
    return vec4(middle + 0.23 * swell * times(loop, turn(3.0 * time)), 1.0, step(0.5, time));
}

vec4 printPoint(int kind, float stroke, float along, vec4 chance) {
    if (kind == 0) return dunes(stroke, along, chance);
    if (kind == 1) return silk(stroke, along, chance);
    if (kind == 2) return rings(stroke, along, chance);
    if (kind == 3) return harmonograph(stroke, along, chance);
    if (kind == 4) return globe(stroke, along, chance);
    return kind == 5 ? rosette(stroke, along, chance) : ribbon(stroke, along, chance);
}
