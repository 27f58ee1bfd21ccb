// The camera, the lamp and the materials, for vertex shaders.
#include "complex.glsl"
#include "hue.glsl"
#include "plot.glsl"
#include "project.glsl"
#include "roles.glsl"
#include "wander.glsl"

const float APERTURE = 0.036;

// From the table's axes, with z up, to those of lens.glsl.
vec3 inWorld(vec3 point) { return vec3(point.x, point.z, -point.y); }

void aimCamera() {
    vec3 target = inWorld(texelFetch(stage, ivec2(1, 0), 0).xyz), angles = texelFetch(stage, ivec2(2, 0), 0).xyz;
    // An upright screen sees the sheet from a corner.
    float azimuth = radians(angles.z) + (u_screen.y > u_screen.x ? 0.9 : 0.0);
    lens = lensAt(target + orbit(azimuth, radians(angles.y), angles.x), target, 0.0, 3.7, APERTURE * 1.6 / angles.x);
}

float paleness() { return paper == 0 ? saver_lightTheme() : float(paper == 2); }

vec3 toLamp() { return normalize(vec3(turn(lamp_angle), 0.75)); }

// Low light through a window, whose bars lie across the table, and a little from the room.
vec3 lightAt(vec2 place) {
    vec2 pane = times(place - vec2(0.3 * wander(0.019) - 0.3, 0.2 * wander(0.027)), turn(-lamp_angle));
    float pool = 1.0 / (1.0 + 0.55 * dot(pane * vec2(0.5, 0.8), pane * vec2(0.5, 0.8)));
    float bars = smoothstep(0.0, 0.13, abs(pane.y + 0.12 * pane.x - 0.3)) * smoothstep(0.0, 0.2, abs(pane.x - 0.62));
    vec3 sun = themed(vec3(1.0, 0.87, 0.7), mix(foregroundHue(), vec3(1.0), 0.6)), room = themed(vec3(0.7, 0.82, 1.0), mix(backgroundHue(), vec3(1.0), 0.4));
    return sun * 1.45 * pool * pool * pool * mix(0.3, 1.0, bars) + room * 0.16 * pool;
}

vec3 paperColour() {
    vec3 dark = 0.014 * themed(vec3(0.7, 0.8, 1.0), backgroundHue()), pale = 1.15 * themed(vec3(1.0, 0.96, 0.9), foregroundHue());
    return mix(dark, pale, paleness());
}

// Opaque and bright on dark paper, and deep on pale. Each print has its own two places on the palette.
vec3 inkColour(int number, float which) {
    vec2 chance = random2(seedKey() + 77u + uint(number + 1));
    bool isSwapped = chance.y < 0.4;
    vec3 colour = themed(hue(mix(0.72, 0.28, isSwapped ? 1.0 - which : which) + 0.2 * (chance.x - 0.5)), accentsHue(which));
    vec3 deep = colour * colour;
    return mix(2.1 * mix(colour * sqrt(colour), vec3(1.0), 0.03), deep * 0.09 / (0.13 + saver_luminance(deep)), paleness());
}
