// The part numbers on the chips' lids.
#include "board.glsl"
#include "mark.glsl"

void main() {
    aimLens();
    int row = gl_InstanceID % 3;
    Chip chip = chipOn(tileNumber(gl_InstanceID / 3), row < 2);
    uint key = scramble(chip.key + uint(row));
    uvec4 text = append(NO_TEXT, row == 2 ? 0x55u : 0x4bu + (key & 15u));
    text = appendNumber(row == 2 ? text : append(text, row == 0 ? 0x58u : 0x2du), int(key >> 8 & (row == 2 ? 63u : row == 0 ? 0x1ffu : 0xffffu)), row == 2 ? 2 : 3 + 2 * row, 0);

    float height = chip.size * (row == 0 ? 0.34 : row == 1 ? 0.18 : 0.45), y = chip.size * (row == 0 ? 0.2 : row == 1 ? -0.3 : 0.0);
    vec3 at = vec3(chip.centre + vec2(0.0, y), 0.2 + 0.05 * chip.size);
    vec3 ink = mix(boardColour(), vec3(1.0), 0.5) * 0.3 * lampAt(chip.centre);
    drawMark(label(hasDie(chip) ? NO_TEXT : text, at, height, CENTRED, ink));
}
