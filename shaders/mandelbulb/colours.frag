// Picks the colours from the palette, once a frame.
#include "natural-hue.glsl"
#include "roles.glsl"
#include "scene.glsl"

void main() {
    int texel = int(gl_FragCoord.x);
    vec3 own = naturalHue(texel == AIR ? air_colour : texel == EMBER ? ember_colour : lamp_colour, 0.75);
    vec3 inTheme = texel == AIR ? mix(backgroundHue(), secondAccentHue(), 0.85) : texel == EMBER ? secondAccentHue() : accentHue();
    fragColor = vec4(mix(themed(own, 0.85 * inTheme), themed(vec3(1.0), foregroundHue()), texel == LAMP ? 0.4 : 0.01), 1.0);
}
