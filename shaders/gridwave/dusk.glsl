// The camera, and the inks that air.glsl needs. The valley runs along -z.
#include "lens-shift.glsl"
#include "wander.glsl"

flat out vec3 lowColour, highColour, coolColour;

void setScene() {
    lowColour = texelFetch(inks, ivec2(0, 0), 0).rgb;
    highColour = texelFetch(inks, ivec2(1, 0), 0).rgb;
    coolColour = texelFetch(inks, ivec2(2, 0), 0).rgb;
    // The eye stays above the swell.
    vec3 eye = vec3(0.9 * wander(0.13), 0.07 * waves + eye_height * (1.0 + 0.17 * wander(0.093)), 0.0);
    vec2 sway = vec2(0.12 * wander(0.071), 0.055 * wander(0.057));
    lensShift = -vec2(sun_place.x * focal_length, 0.0) - 1.7 * (aim + sway) * min(extent(), 2.0);
    lens = lensAt(eye, eye + vec3(0.0, 0.0, -1.0), 0.05 * wander(0.11) + 0.16 * bend / extent().x, focal_length, 0.0);
}

// For gl_Position: a direction, as in air.glsl.
vec4 inSky(vec2 towards) { return throughShiftedLens(lens.eye + vec3(towards, -1.0)); }
