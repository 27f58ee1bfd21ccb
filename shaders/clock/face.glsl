// What the clock says, and where it hangs. The face is laid out in heights of a numeral.
#include "hue.glsl"
#include "roles.glsl"
#include "wander.glsl"

// The numerals go by their values, and these follow.
const int COLON = 10, LETTER_A = 11, LETTER_P = 12, LETTER_M = 13;

// Four numerals, the colon, and AM or PM.
const int SLOTS = 7;
const float CHANGE_SECONDS = 2.6;
const float SLANT = 0.07;

struct Slot {
    int glyph;
    vec2 centre;
    float size;
    float shown;
};

// The choices of `hours`.
const int AS_LOCALE = 0, TWELVE_HOURS = 1;

bool isTwelveHour() { return hours == AS_LOCALE ? u_hour12 == 1 : hours == TWELVE_HOURS; }

// A screen that is not clearly wide gets the hours above the minutes.
bool isStacked() { return extent().x < 1.1; }

Slot slotAt(int index, int minuteOfDay) {
    int hour = minuteOfDay / 60, minute = minuteOfDay % 60;
    bool twelve = isTwelveHour(), stacked = isStacked();
    int told = twelve ? (hour + 11) % 12 + 1 : hour;
    bool isShort = twelve && told < 10;
    float shift = isShort ? -0.37 : 0.0, side = float(index % 2) - 0.5;
    vec2 hourPlace = stacked ? vec2(shift, 0.68) : vec2(shift - 0.92, 0.0);
    vec2 minutePlace = stacked ? vec2(0.0, -0.68) : vec2(shift + 0.92, 0.0);

    if (index == 0) return Slot(isShort ? 1 : told / 10, hourPlace - vec2(0.37, 0.0), 1.0, float(!isShort));
    if (index == 1) return Slot(told % 10, hourPlace + vec2(0.37, 0.0), 1.0, 1.0);
    if (index < 4) return Slot(index == 2 ? minute / 10 : minute % 10, minutePlace + vec2(0.74 * side, 0.0), 1.0, 1.0);
    if (index == 4) return Slot(COLON, vec2(shift, 0.0), 0.75, float(!stacked));
    int letter = index == 6 ? LETTER_M : hour < 12 ? LETTER_A : LETTER_P;
    return Slot(letter, vec2(-0.15 * side, stacked ? -1.42 : -0.89), 0.13, float(twelve));
}

Slot slotNow(int index) { return slotAt(index, int(u_date.w) / 60); }
Slot slotBefore(int index) { return slotAt(index, (int(u_date.w) / 60 + 1439) % 1440); }
float secondOfMinute() { return mod(u_date.w, 60.0); }

// A point of the face, and the pen's heading there. `paths` has a row for each glyph, and in it a texel for each end of
// each piece of the pen's path.
vec4 penAt(Slot slot, int end) {
    vec4 pen = texelFetch(paths, ivec2(end, slot.glyph), 0);
    pen.xz += SLANT * pen.yw;
    return vec4(slot.centre + slot.size * pen.xy, pen.zw);
}

// Half the face's width and height.
vec2 faceExtent() { return isStacked() ? vec2(0.78, 1.45) : vec2(1.7, 0.9); }

// View units to a numeral's height.
float faceScale() {
    vec2 fit = extent() / faceExtent();
    return face_size * min(fit.x, fit.y);
}

// The face roams the room that it has, and turns a little, so that nothing stays put.
vec2 inView(vec2 point) {
    vec2 room = 0.85 * (extent() - faceScale() * faceExtent());
    float depth = 1.0 + dot(point, face_turn + 0.035 * vec2(wander(0.047), wander(0.031)));
    return faceScale() * (point / depth + vec2(0.0, 0.1)) + room * (face_place + (0.8 - 0.75 * abs(face_place)) * vec2(wander(0.029), wander(0.041)));
}

// The hues slide slowly across the face.
vec3 hueOnFace(vec2 point) {
    float swing = sin(dot(point, vec2(1.1, 1.3)) + 0.06 * now() + 40.0 * u_seed);
    return themed(hueLoop(0.5 + 0.4 * swing), 0.6 * accentsHue(0.2 + 0.6 * swing));
}
