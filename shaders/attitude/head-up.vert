// The head-up display. Its horizon lies on the real one, and its ladder marks every five degrees of pitch.
#include "flight.glsl"
#include "mark.glsl"

const int RUNGS = 7, RUNG_PARTS = 10, SYMBOL_PARTS = 4, BANK_PARTS = 11;
const int TAPE_TICKS = 21, TAPE_NUMERALS = 4, TAPE_PARTS = TAPE_TICKS + TAPE_NUMERALS + 2;
const float STROKE = 0.04, NUMERAL = 0.68;
// The length of tape between numerals, which has this many ticks.
const float TAPE_STEP = 2.8, TICKS_A_STEP = 5.0;

vec3 phosphor = vec3(0.0);

vec3 inWorld(vec3 point) { return point; }

Mark stroke(vec2 from, vec2 to, float strength) { return line(vec3(from, 0.0), to, STROKE, strength * phosphor); }
Mark numeral(int value, int digits, vec2 at, float height, float strength) {
    return label(appendNumber(NO_TEXT, value, digits, 0), vec3(at, 0.0), height, CENTRED, strength * phosphor);
}

// Rungs under the horizon are dashed, and the end of each points to the horizon.
Mark rungPart(int rung, int part) {
    mat2 rolled = rotate(bank());
    float y = EYE_DISTANCE * tan(radians(5.0 * float(rung)) - pitch()), side = part % 2 == 0 ? 1.0 : -1.0;
    // The ladder fades before it reaches the scales round it.
    float shown = 1.0 - smoothstep(4.2, 5.0, abs(y)), piece = float(part / 2), dash = 1.8 + piece;
    if (rung == 0) return stroke(rolled * vec2(side * (1.8 + 1.2 * piece), y), rolled * vec2(side * (3.0 + 1.2 * piece), y), 1.2 * shown);
    if (part < 6) return stroke(rolled * vec2(side * dash, y), rolled * vec2(side * (dash + (rung > 0 || part > 3 ? 1.0 : 0.6)), y), shown);
    if (part < 8) return stroke(rolled * vec2(side * 4.8, y), rolled * vec2(side * 4.8, y - 0.5 * sign(float(rung))), shown);
    Mark mark = numeral(5 * rung, 1, rolled * vec2(side * 5.7, y), NUMERAL, shown);
    mark.heading = rolled[0];
    return mark;
}

// The flight path marker shows where the aircraft is going.
Mark symbolPart(int part) {
    vec2 centre = rotate(bank()) * vec2(2.0 * bank(), EYE_DISTANCE * (climb() - pitch())), arm = part == 1 ? vec2(0.0, 1.0) : vec2(part == 2 ? 1.0 : -1.0, 0.0);
    if (part == 0) return disc(vec3(centre, 0.0), 0.48, STROKE, 0.0, 1.6 * phosphor);
    return stroke(centre + 0.48 * arm, centre + (part == 1 ? 1.0 : 1.4) * arm, 1.6);
}

Mark bankPart(int part) {
    const vec2 CENTRE = vec2(0.0, 0.5);
    if (part < 9) {
        vec2 down = rotate(radians(10.0 * float(part - 4))) * vec2(0.0, -1.0);
        return stroke(CENTRE + 8.0 * down, CENTRE + (part % 3 == 1 ? 8.7 : 8.4) * down, 0.8);
    }
    mat2 rolled = rotate(bank());
    return stroke(CENTRE + rolled * vec2(0.0, -7.8), CENTRE + rolled * vec2(part == 9 ? 0.35 : -0.35, -7.2), 1.2);
}

// The tapes are airspeed, altitude and heading. A point is given outwards from the tape's ticks, and along it.
vec2 onTape(int tape, float outwards, float along) {
    return tape == 2 ? vec2(along, 8.0 + 0.6 * outwards) : vec2((tape == 0 ? -1.0 : 1.0) * (7.9 + outwards), along + 0.5);
}

Mark tapePart(int tape, int part) {
    float unit = vec3(20.0, 200.0, 10.0)[tape], value = vec3(airspeed(), altitude(), compass())[tape], steps = value / unit;
    bool isTick = part < TAPE_TICKS;
    float mark = isTick ? (round(steps * TICKS_A_STEP) + float(part - TAPE_TICKS / 2)) / TICKS_A_STEP : floor(steps) + float(part - TAPE_TICKS - 1);
    float along = (mark - steps) * TAPE_STEP, shown = 1.0 - smoothstep(4.3, 5.3, abs(along));
    if (isTick) return stroke(onTape(tape, 0.0, along), onTape(tape, abs(mark - round(mark)) < 0.01 ? 0.55 : 0.28, along), 0.7 * shown);

    part -= TAPE_TICKS + TAPE_NUMERALS;
    int modulus = tape == 2 ? 360 : 100000;
    // The altitude has five digits to fit in.
    float height = tape == 1 ? 0.88 * NUMERAL : NUMERAL;
    if (part < 0) return numeral(int(mark * unit) % modulus, 3, onTape(tape, 2.2, along), 0.8 * height, 0.7 * shown * smoothstep(1.35, 1.8, abs(along) - float(tape / 2)));
    if (part == 0) return box(vec3(onTape(tape, 2.2, 0.0), 0.0), vec2(tape == 1 ? 1.55 : 1.25, 0.68), STROKE, 0.0, phosphor);
    return numeral(tape == 1 ? 10 * int(0.1 * value) : int(value) % modulus, 3, onTape(tape, 2.2, 0.0), height, 1.6);
}

Mark markNumber(int index) {
    if (index < RUNGS * RUNG_PARTS) return rungPart(index / RUNG_PARTS - RUNGS / 2, index % RUNG_PARTS);
    index -= RUNGS * RUNG_PARTS;
    if (index < SYMBOL_PARTS) return symbolPart(index);
    index -= SYMBOL_PARTS;
    if (index < BANK_PARTS) return bankPart(index);
    index -= BANK_PARTS;
    if (index < 2 * TAPE_PARTS && !tapes) return NO_MARK;
    return tapePart(index / TAPE_PARTS, index % TAPE_PARTS);
}

void main() {
    aimLens();
    // It is dimmed at night.
    phosphor = displayColour() * mix(2.2, 0.9, texelFetch(lights, ivec2(0, 0), 0).w);
    drawMark(markNumber(gl_InstanceID));
}
