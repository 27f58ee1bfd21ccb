// The camera and the heart, for a vertex shader. The flower faces along z.
#include "hue.glsl"
#include "lens-shift.glsl"
#include "roles.glsl"
#include "rotate.glsl"
#include "wander.glsl"

const float GOLDEN_TURN = 0.381966;
const vec3 HEART = vec3(0.0, 0.0, 0.12);

void setLens() {
    const vec3 TARGET = vec3(0.0, 0.0, 0.25);
    vec2 screen = extent();
    float lean = tilt + 0.06 * wander(0.031);
    vec3 eye = TARGET + range * vec3(0.12 * wander(0.043), -sin(lean), cos(lean));
    lens = lensAt(eye, TARGET, 0.0, 2.6 * sqrt(sqrt(screen.x * screen.y)), aperture);
    lens.axes *= mat3(rotate(bank));
    lens.focus -= 0.05 * tilt * range;
    lensShift = heart_at * screen / u_zoom_scale;
}

// The colour of the heart, the flames and the sparks.
vec3 warmHue() { return themed(hue(0.905 + 0.04 * spectrum * wander(0.07)), secondAccentHue()); }

// From linear light to the screen. Doing this at the corners spares every pixel a tone map.
vec3 exposed(vec3 light) { return sqrt(1.0 - exp(-light)); }
