// A stone hall with its floor at y = 0. The sun comes through a window of three lancets in the far wall.
#include "hue.glsl"
#include "roles.glsl"
#include "view.glsl"

const float WALL = -4.0;
const vec2 WINDOW_SIZE = vec2(2.1, 2.1);  // half of it
const vec3 HEART = vec3(0.0, 1.7, 0.0);   // where the beam meets the silk

vec3 toSun() { return normalize(vec3(bearing, 0.7, -1.0)); }
// Every few minutes a cloud passes the sun.
float sunshine() { return 1.0 - 0.7 * smoothstep(0.45, 0.85, -cos(0.031 * now())); }
vec3 sunlight() { return sunshine() * themed(vec3(1.0, 0.72, 0.42), foregroundHue()); }
vec3 shadeLight() { return themedTint(vec3(0.2, 0.55, 1.0), backgroundHue()); }

// Where the sun's ray through a point crosses the wall, from -1 to 1 over the window.
vec2 windowPlace(vec3 point) { return (point.xy - HEART.xy + point.z * vec2(bearing, 0.7)) / WINDOW_SIZE; }

// How far a place is inside a pointed arch that is 2 wide and has its tip at y = 0.
float insideArch(vec2 place) { return 2.0 - length(vec2(abs(place.x) + 1.0, max(place.y + 1.73, 0.0))); }

// The share of the sun that passes a place of the window.
float opening(vec2 place, float blur) {
    float lancet = clamp(floor(place.x / 0.64 + 0.5), -1.0, 1.0);
    float inside = 0.25 * insideArch(vec2(place.x - 0.64 * lancet, place.y - 0.92 + 0.25 * abs(lancet)) / 0.25);
    float transom = abs(place.y + 0.1) - 0.015;
    return smoothstep(-blur, blur, min(inside, place.y + 0.9)) * (0.4 + 0.6 * smoothstep(-blur, blur, transom));
}

vec3 dyeOf(int ribbon) {
    // The nearest ribbon has the first dye.
    ribbon = max(ribbons - 1 - ribbon, 0);
    vec3 own = hue(fract(home + 0.72 * float(ribbon % 3) + 0.08 * float(ribbon / 3)));
    return themed(own, ribbon % 3 == 1 ? secondAccentHue() : accentHue());
}
