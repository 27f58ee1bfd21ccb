// What the tubes say, and where they stand on the table, which is y = 0. A large tube is 1 wide. Vertex shaders only.
#include "atlas.glsl"
#include "framing.glsl"
#include "hue.glsl"
#include "project.glsl"
#include "roles.glsl"
#include "subdued.glsl"

// Four numerals, the colon, and A or P.
const int TUBES = 6;
const float CHANGE_SECONDS = 0.9;

// The choices of `hours`.
const int AS_LOCALE = 0, TWELVE_HOURS = 1;

bool isTwelveHour() { return hours == AS_LOCALE ? u_hour12 == 1 : hours == TWELVE_HOURS; }

// A screen that is not clearly wide gets the hours on stems, above the minutes.
bool isStacked() { return extent().x < 1.1; }

int minuteNow() { return int(u_date.w) / 60; }
float secondOfMinute() { return mod(u_date.w, 60.0); }

int glyphAt(int tube, int minuteOfDay) {
    int hour = minuteOfDay / 60, minute = minuteOfDay % 60, told = isTwelveHour() ? (hour + 11) % 12 + 1 : hour;
    if (tube == 0) return isTwelveHour() && told < 10 ? BLANK : told / 10;
    if (tube == 1) return told % 10;
    if (tube == 2) return COLON;
    if (tube < 5) return tube == 3 ? minute / 10 : minute % 10;
    return hour < 12 ? LETTER_A : LETTER_P;
}

// The foot of a tube's socket, and its size, which is 0 if it is left out.
vec4 tubeAt(int tube) {
    if (tube == 5) return vec4(isStacked() ? 1.25 : 2.7, 0.0, 0.3, isTwelveHour() ? 0.27 : 0.0);
    if (tube == 2) return vec4(0.0, 0.62, 0.0, isStacked() ? 0.0 : 0.42);
    float side = tube < 2 ? -1.0 : 1.0, inPair = tube % 3 == 0 ? -0.56 : 0.56;
    return isStacked() ? vec4(inPair, tube < 2 ? 2.2 : 0.0, tube < 2 ? -0.8 : 0.0, 1.0) : vec4(1.39 * side + inPair, 0.0, 0.0, 1.0);
}

void aim() {
    float closer = isStacked() ? min(0.6 * extent().y, 1.05) : min(extent().x * 9.0 / 16.0, 1.0);
    lens = framedLens(framing * vec2(isStacked() ? 0.4 : 1.0 + 2.0 * wideness(), 1.0), closer, 0.05);
    if (isStacked()) lens.eye.y += 1.05;
}

vec3 neonHue() { return subdued(themed(pow(hue(0.88), vec3(1.6)), pow(accentHue(), vec3(1.25)))); }
vec3 roomHue() { return subdued(themed(hue(0.22), mix(secondAccentHue(), backgroundHue(), 0.3))); }
