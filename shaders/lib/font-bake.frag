// Follows a glyph's strokes and keeps the distance to the nearest. See font.glsl.
#include "font.glsl"

flat in uvec4 strokes;
in vec2 place;

const int POINTS = 16;
const uint ROUNDED = 0x80u;
// The furthest from a corner that its rounding begins.
const float ROUNDING = 0.36;
const int CURVE_STEPS = 6;

uint pointAt(int index) {
    return index < POINTS ? strokes[min(index >> 2, 3)] >> (24 - 8 * (index & 3)) & 0xffu : 0u;
}

vec2 positionOf(uint point) { return (vec2(point >> 4 & 7u, point & 15u) - vec2(4.0, 9.0)) * vec2(1.08, 1.0) / 12.0; }

float distanceToStroke(vec2 from, vec2 to) {
    vec2 run = to - from;
    float share = dot(place - from, run) / (dot(run, run) + 1e-8);
    return distance(place, mix(from, to, clamp(share, 0.0, 1.0)));
}

// Where the curve round a corner meets the straight to its neighbour. Two curves share a straight evenly.
vec2 curveEnd(vec2 corner, uint neighbour) {
    vec2 run = positionOf(neighbour) - corner;
    return corner + run * min(neighbour >= ROUNDED ? 0.5 : 1.0, ROUNDING / (length(run) + 1e-6));
}

void main() {
    float nearest = FONT_REACH;
    uint last = pointAt(0);
    vec2 pen = positionOf(last);
    for (int index = 1; index < POINTS; index++) {
        uint point = pointAt(index);
        if (point == 0u && last == 0u) break;
        vec2 corner = positionOf(point);
        bool rounded = point >= ROUNDED;
        vec2 entry = rounded ? curveEnd(corner, last) : corner;
        if (point != 0u && last != 0u) nearest = min(nearest, distanceToStroke(pen, entry));
        pen = entry;

        vec2 leaving = curveEnd(corner, pointAt(index + 1));
        for (int part = 1; rounded && part <= CURVE_STEPS; part++) {
            float along = float(part) / float(CURVE_STEPS);
            vec2 next = mix(mix(entry, corner, along), mix(corner, leaving, along), along);
            nearest = min(nearest, distanceToStroke(pen, next));
            pen = next;
        }
        last = point;
    }
    fragColor = vec4(nearest / FONT_REACH);
}
