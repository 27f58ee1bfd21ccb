// The camera, the lamp and the materials, for vertex shaders.
#include "complex.glsl"
#include "plot.glsl"
#include "project.glsl"
#include "roles.glsl"

const float APERTURE = 0.03;
// The texels of `stage`. There are two inks for this print, and then two for the last.
const int TIP = 0, EYE = 1, FORWARD = 2, RIGHT = 3, LAMP = 4, INKS = 5;

vec4 staged(int texel) { return texelFetch(stage, ivec2(texel, 0), 0); }

// From the table's axes, with z up, to those of lens.glsl.
vec3 inWorld(vec3 point) { return vec3(point.x, point.z, -point.y); }

void aimCamera() {
    vec4 eye = staged(EYE);
    vec3 forward = staged(FORWARD).xyz, right = staged(RIGHT).xyz;
    lens = Lens(eye.xyz, mat3(right, cross(right, forward), forward), 3.7, eye.w, APERTURE * 1.6 / eye.w);
}

float paleness() { return paper == 0 ? saver_lightTheme() : float(paper == 2); }

vec3 toLamp() { return normalize(vec3(staged(LAMP).xy, 1.5)); }

// Where a point's shadow falls on the table.
vec3 shadowOf(vec3 point) { return point - toLamp() * point.z / toLamp().z; }

// The warm pool of a desk lamp, which widens as the camera draws back, and a little cool light from the room.
vec3 lightAt(vec2 place) {
    vec2 away = (place - staged(LAMP).zw) * vec2(1.45, 1.9) / staged(EYE).w;
    float pool = 1.0 / (1.0 + dot(away, away) * (0.8 + 1.6 * dot(away, away)));
    vec3 lamp = themed(vec3(1.0, 0.88, 0.72), mix(foregroundHue(), vec3(1.0), 0.6)), room = themed(vec3(0.5, 0.7, 1.0), mix(backgroundHue(), vec3(1.0), 0.4));
    return lamp * 1.5 * pool * pool + room * (0.05 + 0.1 * pool);
}

vec3 paperColour() {
    vec3 dark = themed(vec3(0.003, 0.011, 0.042), 0.014 * backgroundHue() * backgroundHue()), pale = 0.52 * themed(vec3(1.0, 0.95, 0.88), mix(foregroundHue(), vec3(1.0), 0.3));
    return mix(dark, pale, paleness());
}

// From the warm ink at 0 to the cool one at 1, by way of ivory on dark paper, and black on pale.
vec3 inkColour(int back, float which) {
    vec3 ink = staged(INKS + 2 * back + int(which > 0.5)).rgb;
    return mix(mix(vec3(1.45, 1.1, 0.6), vec3(0.002, 0.003, 0.01), paleness()), ink, smoothstep(0.0, 0.4, abs(which - 0.5)));
}
