// Bakes the distance to the wire of each cathode. See atlas.glsl.
#include "atlas.glsl"

// Cubic Bézier curves, as four points each, in hundredths of a glyph's height from the middle of its baseline.
const mat4x2 CURVES[] = mat4x2[](
    // 0
    mat4x2(0, 100, -17, 100, -27, 78, -27, 50), mat4x2(-27, 50, -27, 22, -17, 0, 0, 0),
    mat4x2(0, 0, 17, 0, 27, 22, 27, 50), mat4x2(27, 50, 27, 78, 17, 100, 0, 100),
    // 1
    mat4x2(0, 100, 0, 66, 0, 34, 0, 0),
    // 2
    mat4x2(-23, 74, -22, 90, -12, 100, 1, 100), mat4x2(1, 100, 15, 100, 24, 90, 24, 76),
    mat4x2(24, 76, 24, 48, -16, 38, -25, 1), mat4x2(-25, 1, -8, 1, 12, 1, 27, 1),
    // 3
    mat4x2(-22, 84, -17, 95, -8, 100, 1, 100), mat4x2(1, 100, 29, 100, 30, 62, -6, 54),
    mat4x2(-6, 54, 14, 56, 26, 45, 26, 29), mat4x2(26, 29, 26, 11, 13, 0, -2, 0), mat4x2(-2, 0, -13, 0, -22, 5, -26, 16),
    // 4
    mat4x2(13, 100, -1, 76, -15, 53, -29, 29), mat4x2(-29, 29, -10, 29, 12, 29, 31, 29), mat4x2(13, 100, 13, 66, 13, 34, 13, 0),
    // 5
    mat4x2(23, 99, 10, 99, -4, 99, -16, 99), mat4x2(-16, 99, -17, 84, -19, 69, -21, 54),
    mat4x2(-21, 54, -2, 69, 26, 60, 26, 32), mat4x2(26, 32, 26, 12, 13, 0, -2, 0), mat4x2(-2, 0, -13, 0, -22, 5, -26, 16),
    // 6
    mat4x2(17, 100, -10, 98, -26, 68, -26, 36), mat4x2(-26, 36, -26, 14, -16, 0, 0, 0), mat4x2(0, 0, 16, 0, 26, 13, 26, 31),
    mat4x2(26, 31, 26, 49, 16, 61, 2, 61), mat4x2(2, 61, -10, 61, -20, 53, -26, 42),
    // 7
    mat4x2(-26, 99, -10, 99, 8, 99, 26, 99), mat4x2(26, 99, 14, 66, 2, 33, -8, 0),
    // 8
    mat4x2(0, 100, -13, 100, -21, 91, -21, 79), mat4x2(-21, 79, -21, 52, 25, 54, 25, 24), mat4x2(25, 24, 25, 9, 14, 0, 0, 0),
    mat4x2(0, 0, -14, 0, -25, 9, -25, 24), mat4x2(-25, 24, -25, 54, 21, 52, 21, 79), mat4x2(21, 79, 21, 91, 13, 100, 0, 100),
    // 9
    mat4x2(26, 58, 20, 47, 10, 39, -2, 39), mat4x2(-2, 39, -16, 39, -26, 51, -26, 69), mat4x2(-26, 69, -26, 87, -16, 100, 0, 100),
    mat4x2(0, 100, 16, 100, 26, 86, 26, 64), mat4x2(26, 64, 26, 32, 10, 2, -17, 0),
    // The colon
    mat4x2(-9, 84, -9, 96, 9, 96, 9, 84), mat4x2(-9, 84, -9, 72, 9, 72, 9, 84),
    mat4x2(-9, 16, -9, 28, 9, 28, 9, 16), mat4x2(-9, 16, -9, 4, 9, 4, 9, 16),
    // A
    mat4x2(-30, 0, -20, 33, -10, 66, 0, 100), mat4x2(0, 100, 10, 66, 20, 33, 30, 0), mat4x2(-20, 32, -8, 32, 8, 32, 20, 32),
    // P
    mat4x2(-22, 0, -22, 33, -22, 66, -22, 100), mat4x2(-22, 100, 52, 108, 52, 36, -22, 42));

// Where each cell's curves begin and end. The stacks each take three numerals.
const ivec2 SPANS[16] = ivec2[](ivec2(0, 4), ivec2(4, 5), ivec2(5, 9), ivec2(9, 14), ivec2(14, 17), ivec2(17, 22), ivec2(22, 27),
                                ivec2(27, 29), ivec2(29, 35), ivec2(35, 40), ivec2(40, 44), ivec2(44, 47), ivec2(47, 49),
                                ivec2(0, 9), ivec2(22, 35), ivec2(0, 0));

float distanceToCurve(vec2 point, mat4x2 curve) {
    float nearest = 1e6;
    vec2 from = curve[0];
    for (int piece = 1; piece <= CURVE_PIECES; piece++) {
        float t = float(piece) / float(CURVE_PIECES), s = 1.0 - t;
        vec2 to = curve * vec4(s * s * s, 3.0 * s * s * t, 3.0 * s * t * t, t * t * t), stride = to - from;
        nearest = min(nearest, distance(point, from + stride * clamp(dot(point - from, stride) / dot(stride, stride), 0.0, 1.0)));
        from = to;
    }
    return nearest;
}

void main() {
    vec2 place = 4.0 * gl_FragCoord.xy / u_resolution, point = (2.0 * fract(place) - 1.0) * CELL_REACH;
    ivec2 span = SPANS[int(place.x) + 4 * int(place.y)];
    float nearest = 100.0;
    for (int curve = span.x; curve < span.y; curve++) nearest = min(nearest, distanceToCurve(100.0 * point + vec2(0.0, 50.0), CURVES[curve]));
    fragColor = vec4(sqrt(0.01 * nearest));
}
