// The eclipse, for a fragment shader. Points are in view units, from where the horizon crosses the lens's axis.
#include "falloff.glsl"
#include "inks.glsl"

// Low light is lost in haze, which leaves a dark ground behind the mark.
float clearnessAt(float height) { return smoothstep(0.08, 0.55, height); }

// The rim is brightest beside the bead of sun.
float rimStrength(vec2 fromBead) { return 0.3 + 1.6 * backlight * bell(1.3 * fromBead); }

vec3 beadLight(vec2 fromBead) { return backlight * (lampHue() + 0.25) * (16.0 * bell(38.0 * fromBead) + 0.25 * bell(7.0 * fromBead)); }
