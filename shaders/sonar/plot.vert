// The numerals of the scales, and the contacts with the flags that stand over them.
#include "mark.glsl"
#include "station.glsl"

const int BEARINGS = 36, RANGES = 4, CONTACT_PARTS = 10, WAKE = 4;
const float FLAG_HEIGHT = 1.7;

// A mark lies on the scope, or stands at `foot` and faces the eye.
bool stands = false;
vec2 foot = vec2(0.0);

vec3 inWorld(vec3 point) {
    return stands ? vec3(foot.x, 0.0, -foot.y) + lens.axes * vec3(point.xy, 0.0) : vec3(point.x, point.z, -point.y);
}

Mark bearingNumeral(int index) {
    float bearing = float(index) / float(BEARINGS), age = fract(sweep() - bearing);
    vec2 outward = towards(bearing);
    bool isMain = index % 3 == 0;
    vec3 light = mix(echoColour(), vec3(1.0), 0.3) * (isMain ? 0.8 : 0.3) * (1.0 + 4.0 * smoothstep(0.0, 0.01, age) * exp(-9.0 * age));
    Mark mark = label(appendNumber(NO_TEXT, 10 * index, 3, 0), vec3((RADIUS + 0.95) * outward, 0.0), isMain ? 0.42 : 0.3, CENTRED, light);
    mark.heading = vec2(-outward.y, outward.x);
    return mark;
}

Mark rangeNumeral(int index) {
    const uint SPACE_KM = 0x206b6du;
    vec2 right = normalize(vec2(lens.axes[0].x, -lens.axes[0].z)), near = vec2(right.y, -right.x);
    vec3 at = vec3((RING_GAP * float(index + 1) - 0.3) * near, 0.0);
    Mark mark = label(appendAll(appendNumber(NO_TEXT, 2 * index + 2, 1, 0), SPACE_KM), at, 0.24, CENTRED, 0.6 * echoColour());
    mark.heading = right;
    return mark;
}

Mark contactPart(Contact contact, int part) {
    vec3 at = vec3(contact.place, 0.0), light = contact.colour * contact.strength;
    float age = max(contact.age, 0.0), ripple = min(3.5 * age, 1.0), calm = 1.0 - ripple;
    if (part < WAKE) {
        float back = float(part);
        return disc(at - vec3(0.26 * back * contact.course, 0.0), 0.12 / (1.0 + back), 0.0, 1.0, light * (1.5 + 14.0 * calm * calm) / (1.0 + 3.0 * back));
    }
    if (part == WAKE) return disc(at, sign(calm * contact.strength) * (1.3 - 1.15 * calm * calm), 0.014, 0.015, 2.5 * light * calm * calm);
    if (part == WAKE + 1) return disc(at, 0.3, 0.012, 0.0, 0.9 * light);

    if (!labels) return NO_MARK;
    stands = true;
    foot = contact.place;
    float top = FLAG_HEIGHT * (1.0 - calm * calm * calm * calm);
    light = mix(contact.colour, vec3(1.0), 0.25) * contact.strength * smoothstep(0.0, 0.3, ripple);
    if (part == WAKE + 2) return line(vec3(0.0, 0.2, 0.0), vec2(0.0, top + 0.2), 0.011, 0.9 * light);
    if (part == WAKE + 3) {
        uvec4 name = appendNumber(append(append(NO_TEXT, 0x52u + (contact.key & 1u)), 0x2du), int(contact.key >> 8 & 63u) + 11, 2, 0);
        return label(name, vec3(0.14, top + 0.03, 0.0), 0.3, LEFT, 1.8 * light);
    }
    uvec4 fix = append(appendNumber(NO_TEXT, int(360.0 * bearingOf(contact.place)), 3, 0), 0x2fu);
    return label(appendNumber(fix, int(8.0 * length(contact.place)), 2, 1), vec3(0.14, top - 0.38, 0.0), 0.2, LEFT, 0.8 * light);
}

void main() {
    aimLens();
    int index = gl_InstanceID, rest = max(index - BEARINGS - RANGES, 0);
    Mark mark = NO_MARK;
    if (index < BEARINGS) mark = bearingNumeral(index);
    else if (index < BEARINGS + RANGES) mark = rangeNumeral(index - BEARINGS);
    else if (rest < contacts * CONTACT_PARTS) mark = contactPart(contactIn(rest / CONTACT_PARTS), rest % CONTACT_PARTS);
    drawMark(mark);
}
