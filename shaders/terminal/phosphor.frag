// The marks, cut into scan lines wherever those can be made out.
#include "mark-ink.glsl"
#include "overlay.glsl"

const float LINES_A_ROW = 9.0;

void main() {
    float scan = bands(LINES_A_ROW * markPlace.y, 0.33, LINES_A_ROW * length(markBlur.zw));
    fragColor = overlay(markInk() * (0.35 + scan));
}
