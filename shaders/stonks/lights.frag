// The colours of a rise, of a fall and of lamps.
#include "ink.glsl"
#include "natural-hue.glsl"
#include "roles.glsl"

void main() {
    vec3 rising = themed(naturalHue(vec3(0.01, 0.9, 0.45), 0.6), 0.85 * accentHue());
    vec3 falling = themed(naturalHue(vec3(1.0, 0.04, 0.025), 0.6), 0.85 * secondAccentHue());
    vec3 lamps = themed(naturalHue(vec3(1.0, 0.55, 0.2), 0.7), foregroundHue());
    // Where the two are alike in hue, they must differ in lightness.
    falling *= min(0.22 + distance(rising, falling), 1.0);
    fragColor = vec4(gl_FragCoord.x < 1.0 ? rising : gl_FragCoord.x < 2.0 ? falling : lamps, 1.0);
}
