// The colours of the glass for a rise and for a fall, of the daylight and of the shade.
#include "natural-hue.glsl"
#include "roles.glsl"

void main() {
    vec3 rising = themed(naturalHue(vec3(0.02, 0.72, 0.33), 0.9), 0.85 * accentHue() * accentHue());
    vec3 falling = themed(naturalHue(vec3(0.6, 0.025, 0.045), 0.97), 0.85 * secondAccentHue() * secondAccentHue());
    // Where the two are alike in hue, they must differ in lightness.
    falling *= min(0.22 + distance(rising, falling), 1.0);
    vec3 day = themed(mix(vec3(1.0), naturalHue(vec3(1.0, 0.77, 0.35), 0.95), 0.8), mix(foregroundHue(), accentHue(), 0.3));
    vec3 shade = themed(mix(vec3(1.0), naturalHue(vec3(0.3, 0.6, 0.8), 0.6), 0.6), mix(backgroundHue(), accentHue(), 0.4));
    fragColor = vec4(gl_FragCoord.x < 1.0 ? rising : gl_FragCoord.x < 2.0 ? falling : gl_FragCoord.x < 3.0 ? day : shade, 1.0);
}
