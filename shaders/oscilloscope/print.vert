// The names and scales that are printed on the panel, and the settings that the beam writes on the phosphor.
#include "bench.glsl"
#include "controls.glsl"
#include "mark.glsl"

const int TICKS = 11, CONTROL_PARTS = TICKS + 1, NUMERALS = 6, SWITCHES = 3;
const ivec3 SWITCH_INDICES = ivec3(5, 9, 12);
const int STEPS[NUMERALS] = int[](1, 2, 5, 10, 20, 50);

vec3 inWorld(vec3 point) { return point; }

vec2 clockwise(float angle) { return vec2(sin(angle), cos(angle)); }
vec3 inkAt(vec2 place) { return 0.6 * lampColour() * lampAt(place) + 0.05 * phosphor(0) + 0.04; }

Mark controlPart(Control control, int part) {
    float radius = control.kind == SWITCH ? 1.45 : 0.72;
    vec3 ink = inkAt(control.centre);
    if (part == TICKS) return label(uvec4(0u, 0u, control.name), vec3(control.centre + vec2(0.0, 1.5 * radius + 0.1), 0.0), 0.27, CENTRED, ink);
    if (control.kind == SOCKET) return NO_MARK;
    vec2 outward = clockwise(0.48 * float(part - TICKS / 2));
    return line(vec3(control.centre + radius * outward, 0.0), control.centre + (radius + 0.14) * outward, 0.016, ink);
}

Mark numeral(vec2 centre, int index) {
    vec2 at = centre + 1.9 * clockwise(0.96 * (float(index) - 2.5));
    return label(appendNumber(NO_TEXT, STEPS[index], 1, 0), vec3(at, 0.0), 0.25, CENTRED, inkAt(at));
}

// "500mV" and "20us".
Mark readout(int index) {
    uvec4 text = index == 0 ? uvec4(0u, 0u, 0x35u, 0x30306d56u) : uvec4(0u, 0u, 0u, 0x32307573u);
    return label(text, vec3(index == 0 ? -3.6 : 3.6, 3.65, PHOSPHOR_Z), 0.3, CENTRED, 0.9 * phosphor(0));
}

Mark markNumber(int index) {
    if (index < CONTROLS * CONTROL_PARTS) return controlPart(LAYOUT[index / CONTROL_PARTS], index % CONTROL_PARTS);
    index -= CONTROLS * CONTROL_PARTS;
    if (index < SWITCHES * NUMERALS) return numeral(LAYOUT[SWITCH_INDICES[index / NUMERALS]].centre, index % NUMERALS);
    return readout(index - SWITCHES * NUMERALS);
}

void main() {
    aim();
    drawMark(markNumber(gl_InstanceID));
}
