// Picks the colours from the palette, once a frame.
#include "ink.glsl"
#include "roles.glsl"
#include "scene.glsl"

void main() {
    int texel = int(gl_FragCoord.x);
    vec3 own = hueLike(texel == AIR ? air_colour : texel == EMBER ? lamp_colour * lamp_colour : lamp_colour);
    vec3 inTheme = texel == AIR ? mix(backgroundHue(), secondAccentHue(), 0.85) : texel == EMBER ? secondAccentHue() : accentHue();
    fragColor = vec4(mix(themed(own, 0.85 * inTheme), themed(vec3(1.0), foregroundHue()), texel == LAMP ? 0.35 : 0.04), 1.0);
}
