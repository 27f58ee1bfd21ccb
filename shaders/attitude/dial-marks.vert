// The scales and pointers of the instruments, and the lamps between them.
#include "flight.glsl"
#include "mark.glsl"

const int BANK_TICKS = 11, BALL_PARTS = BANK_TICKS + 7;
const int DIAL_TICKS = 36, DIAL_NUMERALS = 12, DIAL_PARTS = DIAL_TICKS + DIAL_NUMERALS + 3;
// HDG, RPM, IAS, ALT, VSI and EGT.
const uint CAPTIONS[6] = uint[](0x484447u, 0x52504du, 0x494153u, 0x414c54u, 0x565349u, 0x454754u);
// NAV, COM, AP, GEN, PWR and OIL.
const int LAMPS = 6;
const uint LAMP_NAMES[LAMPS] = uint[](0x4e4156u, 0x434f4du, 0x4150u, 0x47454eu, 0x505752u, 0x4f494cu);

vec3 white = vec3(0.0), pointer = vec3(0.0);

vec3 inWorld(vec3 point) { return point; }

vec2 clockwise(float angle) { return vec2(sin(radians(angle)), cos(radians(angle))); }

Mark tick(vec2 centre, float angle, float from, float to, float halfWidth, vec3 light) {
    return line(vec3(centre + from * clockwise(angle), 0.0), centre + to * clockwise(angle), halfWidth, light);
}

Mark ballPart(int part) {
    vec2 centre = dialCentre(0);
    float side = part % 2 == 0 ? 1.0 : -1.0, count = float((part + 1) / 2);
    if (part < BANK_TICKS) return tick(centre, side * max(10.0 * count, 30.0 * count - 60.0), WINDOW - 0.75, WINDOW - (count < 3.0 ? 0.35 : 0.1), 0.05, white);
    part -= BANK_TICKS;
    if (part < 2) return line(vec3(centre + vec2(side, 0.0), 0.0), centre + vec2(3.0 * side, 0.0), 0.11, 1.5 * pointer);
    if (part < 4) return line(vec3(centre + vec2(side, 0.05), 0.0), centre + vec2(0.5 * side, -0.55), 0.1, 1.5 * pointer);
    if (part == 4) return disc(vec3(centre, 0.0), 0.14, 0.0, 1.0, 1.5 * pointer);
    float angle = -degrees(bank());
    return line(vec3(centre + (WINDOW - 0.85) * clockwise(angle), 0.0), centre + (WINDOW - 1.45) * clockwise(angle + 5.0 * side), 0.06, pointer);
}

// A compass card that turns under its needle, and gauges whose needles turn.
Mark dialPart(int dial, int part) {
    vec2 centre = dialCentre(dial + 1);
    float needles[6] = float[](0.0, 230.0 + 600.0 * climb(), 0.6 * airspeed(), 0.3 * altitude(), 270.0 + 900.0 * climb(), 120.0 + 200.0 * climb());
    float turned = dial == 0 ? -compass() : 0.0, needle = needles[dial];
    if (part < DIAL_TICKS) return tick(centre, turned + 10.0 * float(part), DIAL - (part % 3 == 0 ? 0.8 : 0.5), DIAL - 0.2, 0.035, 0.6 * white);
    part -= DIAL_TICKS + DIAL_NUMERALS;
    if (part < 0) {
        int index = part + DIAL_NUMERALS;
        vec2 at = centre + (DIAL - 1.35) * clockwise(turned + 30.0 * float(index));
        return label(appendNumber(NO_TEXT, dial == 0 ? 3 * index : index, 1, 0), vec3(at, 0.0), 0.52, CENTRED, white);
    }
    if (part == 0) return tick(centre, needle, 0.3, DIAL - 1.5, 0.08, 1.3 * pointer);
    if (part == 1) return disc(vec3(centre, 0.0), 0.3, 0.05, 0.0, pointer);
    return label(uvec4(0u, 0u, 0u, CAPTIONS[dial]), vec3(centre + vec2(0.0, dial == 0 ? -1.0 : 1.0), 0.0), 0.36, CENTRED, 0.5 * white);
}

Mark lampPart(int lamp, int part) {
    float column = float(lamp / 2);
    vec3 centre = vec3((lamp % 2 == 0 ? 1.0 : -1.0) * (26.6 + 3.4 * column), -22.6 - 1.6 * column, 0.0);
    vec3 light = (lamp % 3 == 0 ? pointer : displayColour()) * (0.08 + 0.6 * smoothstep(-0.1, 0.1, wander(0.09 + 0.017 * float(lamp))));
    if (part == 0) return box(centre, vec2(1.35, 0.7), 0.04, 0.35, 0.2 * light);
    return label(uvec4(0u, 0u, 0u, LAMP_NAMES[lamp]), centre, 0.65, CENTRED, light);
}

Mark markNumber(int index) {
    if (index < BALL_PARTS) return ballPart(index);
    index -= BALL_PARTS;
    if (index < 2 * LAMPS) return lampPart(index / 2, index % 2);
    index -= 2 * LAMPS;
    if (!dials) return NO_MARK;
    return dialPart(index / DIAL_PARTS, index % DIAL_PARTS);
}

void main() {
    aimLens();
    pointer = pointerColour();
    white = 0.8 * mix(pointer, vec3(1.0), 0.4);
    drawMark(markNumber(gl_InstanceID));
}
