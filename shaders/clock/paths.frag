// Bakes where the pen goes for each glyph, and which way it is heading. A glyph is 1 tall, about its middle.
#include "face.glsl"

// Cubic Bézier curves, as four points each, in hundredths of a glyph's height from the middle of its baseline.
const mat4x2 CURVES[] = mat4x2[](
    // 0
    mat4x2(0, 100, -17, 100, -27, 78, -27, 50), mat4x2(-27, 50, -27, 22, -17, 0, 0, 0),
    mat4x2(0, 0, 17, 0, 27, 22, 27, 50), mat4x2(27, 50, 27, 78, 17, 100, 0, 100),
    // 1
    mat4x2(-22, 76, -12, 82, -3, 90, 2, 100), mat4x2(2, 100, 2, 66, 2, 34, 2, 1), mat4x2(-18, 0, -6, 1, 10, 1, 22, 0),
    // 2
    mat4x2(-23, 74, -22, 90, -12, 100, 1, 100), mat4x2(1, 100, 15, 100, 24, 90, 24, 76),
    mat4x2(24, 76, 24, 48, -16, 38, -25, 1), mat4x2(-25, 1, -8, 5, 12, -4, 27, 2),
    // 3
    mat4x2(-22, 84, -17, 95, -8, 100, 1, 100), mat4x2(1, 100, 29, 100, 30, 62, -6, 54),
    mat4x2(-6, 54, 14, 56, 26, 45, 26, 29), mat4x2(26, 29, 26, 11, 13, 0, -2, 0), mat4x2(-2, 0, -13, 0, -22, 5, -26, 16),
    // 4
    mat4x2(13, 100, 2, 76, -12, 50, -29, 29), mat4x2(-29, 29, -10, 29, 12, 28, 31, 29), mat4x2(13, 100, 13, 66, 13, 34, 13, 0),
    // 5
    mat4x2(23, 100, 10, 96, -4, 98, -16, 99), mat4x2(-16, 99, -17, 84, -19, 69, -21, 54),
    mat4x2(-21, 54, -2, 69, 26, 60, 26, 32), mat4x2(26, 32, 26, 12, 13, 0, -2, 0), mat4x2(-2, 0, -13, 0, -22, 5, -26, 16),
    // 6
    mat4x2(17, 100, -10, 98, -26, 68, -26, 36), mat4x2(-26, 36, -26, 14, -16, 0, 0, 0), mat4x2(0, 0, 16, 0, 26, 13, 26, 31),
    mat4x2(26, 31, 26, 49, 16, 61, 2, 61), mat4x2(2, 61, -10, 61, -20, 53, -26, 42),
    // 7
    mat4x2(-26, 97, -10, 103, 8, 94, 26, 99), mat4x2(26, 99, 8, 68, -4, 36, -8, 0),
    // 8
    mat4x2(0, 100, -13, 100, -21, 91, -21, 79), mat4x2(-21, 79, -21, 52, 25, 54, 25, 24), mat4x2(25, 24, 25, 9, 14, 0, 0, 0),
    mat4x2(0, 0, -14, 0, -25, 9, -25, 24), mat4x2(-25, 24, -25, 54, 21, 52, 21, 79), mat4x2(21, 79, 21, 91, 13, 100, 0, 100),
    // 9
    mat4x2(26, 58, 20, 47, 10, 39, -2, 39), mat4x2(-2, 39, -16, 39, -26, 51, -26, 69), mat4x2(-26, 69, -26, 87, -16, 100, 0, 100),
    mat4x2(0, 100, 16, 100, 26, 86, 26, 64), mat4x2(26, 64, 26, 32, 10, 2, -17, 0),
    // The colon
    mat4x2(-3, 80, -1, 76, 1, 72, 3, 68), mat4x2(-3, 28, -1, 24, 1, 20, 3, 16),
    // A
    mat4x2(-36, 0, -24, 33, -12, 66, 0, 100), mat4x2(0, 100, 12, 66, 24, 33, 36, 0), mat4x2(-24, 32, -8, 32, 8, 32, 24, 32),
    // P
    mat4x2(-22, 0, -22, 33, -22, 66, -22, 100), mat4x2(-22, 100, 52, 108, 52, 36, -22, 42),
    // M
    mat4x2(-44, 0, -42, 33, -40, 66, -38, 100), mat4x2(-38, 100, -25, 70, -13, 40, 0, 10),
    mat4x2(0, 10, 13, 40, 25, 70, 38, 100), mat4x2(38, 100, 40, 66, 42, 33, 44, 0));

// Where each glyph's curves begin. A glyph has at most six, so that they share its pieces evenly.
const int FIRST_CURVE[] = int[](0, 4, 7, 11, 16, 19, 24, 29, 31, 37, 42, 44, 47, 49, 53);

void main() {
    ivec2 texel = ivec2(gl_FragCoord.xy);
    int first = FIRST_CURVE[texel.y], piecesEach = GLYPH_PIECES / (FIRST_CURVE[texel.y + 1] - first), piece = texel.x / 2;
    mat4x2 curve = CURVES[first + piece / piecesEach];
    float t = float(piece % piecesEach + texel.x % 2) / float(piecesEach), s = 1.0 - t;
    vec2 point = curve * vec4(s * s * s, 3.0 * s * s * t, 3.0 * s * t * t, t * t * t);
    vec2 heading = curve * vec4(-s * s, s * s - 2.0 * s * t, 2.0 * s * t - t * t, t * t);
    fragColor = vec4(0.01 * point - vec2(0.0, 0.5), normalize(heading));
}
