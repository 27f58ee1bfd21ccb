// What stands in front of the ball and beside it: the aircraft symbol, the bank scale, two tapes and two dials.
#include "flight.glsl"
#include "mark.glsl"

const int SYMBOL_PARTS = 9, SLIP_PARTS = 3, BANK_TICKS = 37, BANK_NUMERALS = 6;
const int TAPE_TICKS = 34, TAPE_NUMERALS = 5, TAPE_PARTS = TAPE_TICKS + TAPE_NUMERALS + 3;
const int DIAL_TICKS = 36, DIAL_NUMERALS = 12, DIAL_PARTS = DIAL_TICKS + DIAL_NUMERALS + 3;
// The length of tape between numerals, which has this many ticks.
const float TAPE_STEP = 4.0, TICKS_A_STEP = 10.0;
// IAS, ALT, HDG and RPM.
const uvec4 CAPTIONS = uvec4(0x494153u, 0x414c54u, 0x484447u, 0x52504du);

vec3 white = vec3(0.0), signal = vec3(0.0);

vec3 inWorld(vec3 point) { return point; }

vec2 clockwise(float angle) { return vec2(sin(radians(angle)), cos(radians(angle))); }
uvec4 caption(int index) { return uvec4(0u, 0u, 0u, CAPTIONS[index]); }

Mark tick(vec2 centre, float angle, float from, float to, float halfWidth, vec3 light) {
    return line(vec3(centre + from * clockwise(angle), 0.0), centre + to * clockwise(angle), halfWidth, light);
}

Mark symbolPart(int part) {
    float side = part % 2 == 0 ? 1.0 : -1.0;
    vec3 light = 2.6 * signal;
    if (part < 2) return line(vec3(2.9 * side, 0.0, WING_LIFT), vec2(6.6 * side, 0.0), 0.14, light);
    if (part < 4) return line(vec3(3.04 * side, -0.14, WING_LIFT), vec2(3.04 * side, -0.95), 0.14, light);
    if (part == 8) return disc(vec3(0.0, 0.0, WING_LIFT), 0.2, 0.0, 1.0, light);
    // The pointer to the sky is an open triangle.
    vec2 up = clockwise(-bank()), base = (WINDOW - 1.3) * up, corner = base + 0.6 * side * vec2(up.y, -up.x);
    return line(vec3(corner, 0.0), part < 6 ? (WINDOW - 0.1) * up : base, 0.07, light);
}

Mark bankPart(int part) {
    if (part < BANK_TICKS) {
        int angle = 5 * (part - BANK_TICKS / 2);
        float reach = abs(angle) % 30 == 0 ? 1.45 : abs(angle) % 10 == 0 ? 0.95 : 0.65;
        return tick(vec2(0.0), float(angle), WINDOW + 0.35, WINDOW + reach, 0.06 * reach, angle == 0 ? 2.0 * signal : white * reach * 0.7);
    }
    part -= BANK_TICKS;
    float angle = 30.0 * float(part / 2 + 1), side = part % 2 == 0 ? 1.0 : -1.0;
    vec2 outward = clockwise(side * (angle + 5.0));
    Mark mark = label(appendNumber(NO_TEXT, int(angle), 2, 0), vec3((WINDOW + 1.25) * outward, 0.0), 0.5, CENTRED, 0.6 * white);
    mark.heading = vec2(outward.y, -outward.x);
    return mark;
}

// Under the window, a bead rolls in its tube as the aircraft slips.
Mark slipPart(int part) {
    vec3 tube = vec3(0.0, -WINDOW - 1.0, 0.0);
    if (part == 0) return box(tube, vec2(2.3, 0.45), 0.025, 0.06, 0.3 * white);
    if (part == 1) return box(tube, vec2(0.5, 0.45), 0.035, 0.0, 0.9 * white);
    return disc(tube + vec3(0.02 * bank() + 0.6 * wander(0.41), 0.0, 0.0), 0.33, 0.0, 1.0, 1.6 * signal);
}

Mark tapePart(int tape, int part) {
    float side = tape == 0 ? -1.0 : 1.0, unit = tape == 0 ? 20.0 : 200.0;
    float value = tape == 0 ? airspeed() : altitudeAt(now()), steps = value / unit;
    bool isTick = part < TAPE_TICKS;
    float mark = isTick ? (round(steps * TICKS_A_STEP) + float(part - TAPE_TICKS / 2)) / TICKS_A_STEP : round(steps) + float(part - TAPE_TICKS - TAPE_NUMERALS / 2);
    float along = (mark - steps) * TAPE_STEP, middle = side * TAPE_PLACE, inner = middle - side * (TAPE.x - 0.3);
    vec3 light = white * (1.0 - smoothstep(2.0, 6.7, abs(along)));
    if (isTick) {
        float reach = abs(fract(2.0 * mark + 0.5) - 0.5) < 0.01 ? 0.85 : 0.42;
        return line(vec3(inRow(vec2(inner, along)), 0.0), inRow(vec2(inner + side * reach, along)), 0.04, light * reach);
    }

    part -= TAPE_TICKS + TAPE_NUMERALS;
    float across = middle + 0.5 * side, clear = inRow(vec2(2.6, 1.0)).y;
    vec3 readout = vec3(inRow(vec2(across, 0.0)), 0.4);
    if (part < 0) {
        light *= smoothstep(clear + 0.2, clear + 1.0, abs(along)) * smoothstep(0.0, 1.0, 7.0 - clear - along);
        return label(appendNumber(NO_TEXT, int(mark * unit), 1, 0), vec3(inRow(vec2(across, along)), 0.0), 0.72, CENTRED, 0.8 * light);
    }
    if (part == 0) return box(readout, vec2(2.05, 0.85), 0.045, 0.012, 1.3 * signal);
    if (part == 1) return label(appendNumber(NO_TEXT, tape == 0 ? int(value) : 10 * int(0.1 * value), 1, 0), readout, 0.9, CENTRED, 2.0 * white);
    return label(caption(tape), vec3(inRow(vec2(across, TAPE.y - 1.1)), 0.0), 0.55, CENTRED, signal);
}

// A compass card that turns under its needle, and an engine gauge whose needle turns.
Mark dialPart(int dial, int part) {
    vec2 centre = inRow(vec2(dial == 0 ? -DIAL_PLACE : DIAL_PLACE, 0.0));
    float turned = dial == 0 ? -headingAt(now()) : 0.0, needle = dial == 0 ? 0.0 : 230.0 + 0.6 * climb();
    if (part < DIAL_TICKS) return tick(centre, turned + 10.0 * float(part), DIAL - (part % 3 == 0 ? 1.1 : 0.7), DIAL - 0.3, 0.05, 0.6 * white);
    part -= DIAL_TICKS + DIAL_NUMERALS;
    if (part < 0) {
        int index = part + DIAL_NUMERALS;
        vec2 at = centre + (DIAL - 1.9) * clockwise(turned + 30.0 * float(index));
        return label(appendNumber(NO_TEXT, dial == 0 ? 3 * index : index, 1, 0), vec3(at, 0.0), 0.72, CENTRED, 0.7 * white);
    }
    if (part == 0) return tick(centre, needle, 0.4, DIAL - 2.5, 0.1, 1.8 * signal);
    if (part == 1) return disc(vec3(centre, 0.0), 0.4, 0.07, 0.0, 1.8 * signal);
    return label(caption(2 + dial), vec3(centre + vec2(0.0, dial == 0 ? -1.5 : 1.5), 0.0), 0.5, CENTRED, 0.4 * white);
}

Mark markNumber(int index) {
    if (index < 2 * DIAL_PARTS && !dials) return NO_MARK;
    if (index < 2 * DIAL_PARTS) return dialPart(index / DIAL_PARTS, index % DIAL_PARTS);
    index -= 2 * DIAL_PARTS;
    if (index < 2 * TAPE_PARTS && !tapes) return NO_MARK;
    if (index < 2 * TAPE_PARTS) return tapePart(index / TAPE_PARTS, index % TAPE_PARTS);
    index -= 2 * TAPE_PARTS;
    if (index < SLIP_PARTS) return slipPart(index);
    index -= SLIP_PARTS;
    return index < SYMBOL_PARTS ? symbolPart(index) : bankPart(index - SYMBOL_PARTS);
}

void main() {
    white = 1.3 * mix(skyColour(), vec3(1.0), 0.45);
    signal = signalColour();
    aimLens();
    drawMark(markNumber(gl_InstanceID));
}
