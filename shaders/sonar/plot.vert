// The contacts, with the flags that stand over them.
#include "mark.glsl"
#include "station.glsl"

const int CONTACT_PARTS = 10, WAKE = 4;
const float FLAG_HEIGHT = 0.8;

// A mark lies level, or stands at `foot` and faces the eye.
bool stands = false;
vec2 foot = vec2(0.0);
float level = 0.0;

vec3 inWorld(vec3 point) {
    // A near flag is drawn no larger than one at the focus.
    float size = min(depthOf(above(foot, level)) / lens.focus, 1.0);
    return stands ? above(foot, level) + size * lens.axes * vec3(point.xy, 0.0) : above(point.xy, level + point.z);
}

// 0 for a contact that is close to the eye or behind the wreck, or whose flag the screen's edge would cut.
float inView(Contact contact) {
    vec3 point = above(contact.place, level + FLAG_HEIGHT);
    vec2 room = extent() - abs(project(point).point) * u_zoom_scale;
    vec2 ends = vec2(project(above(WRECK + vec2(5.0, 0.0), 0.0)).point.x, project(above(WRECK - vec2(5.0, 0.0), 0.0)).point.x);
    float across = project(point).point.x, beside = smoothstep(0.0, 0.1, max(across - ends.x, ends.y - 0.15 - across));
    float apart = smoothstep(0.4, 0.5, depthOf(point) / lens.focus) * max(beside, step(contact.place.y, WRECK.y - 2.5));
    return apart * smoothstep(0.0, 0.1, min(room.x - 0.15, room.y - 0.06));
}

Mark contactPart(Contact contact, int part) {
    vec3 at = vec3(contact.place, 0.0), light = contact.colour * contact.strength;
    float age = max(contact.age, 0.0), ripple = min(3.5 * age, 1.0), calm = 1.0 - ripple;
    if (part < WAKE) {
        float back = float(part);
        return disc(at - vec3(0.26 * back * contact.course, 0.0), 0.06 / (1.0 + back), 0.0, 1.0, light * (1.5 + 14.0 * calm * calm) / (1.0 + 3.0 * back));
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
        return label(name, vec3(0.14, top + 0.03, 0.0), 0.17, LEFT, 1.5 * light);
    }
    uvec4 fix = append(appendNumber(NO_TEXT, int(360.0 * bearingOf(contact.place)), 3, 0), 0x2fu);
    return label(appendNumber(fix, int(8.0 * length(contact.place)), 2, 1), vec3(0.14, top - 0.2, 0.0), 0.11, LEFT, 0.8 * light);
}

void main() {
    aimLens();
    lens.aperture = 0.002;
    int slot = gl_InstanceID / CONTACT_PARTS;
    Contact contact = contactIn(slot);
    level = groundAt(contact.place) + 0.2;
    contact.strength *= inView(contact);
    Mark mark = NO_MARK;
    if (slot < contacts && contact.strength > 0.0) mark = contactPart(contact, gl_InstanceID % CONTACT_PARTS);
    drawMark(mark);
}
