// Picks the colours from the palette, once a frame.
#include "ink.glsl"
#include "nebula.glsl"
#include "roles.glsl"

void main() {
    int texel = int(gl_FragCoord.x);
    vec3 wanted = texel == HOT_GAS ? gas_colour : texel == RIM ? vec3(1.0, 0.55, 0.2) : vec3(1.0, 0.2, 0.07);
    vec3 role = texel == HOT_GAS ? secondAccentHue() : texel == RIM ? accentHue() : accentHue() * accentHue();
    vec3 own = hueLike(wanted);
    // Squaring deepens a colour, which the gas in front would otherwise wash out.
    vec3 colour = themed(mix(own, own * own, 0.35), 0.8 * role);
    fragColor = vec4(texel == STARLIGHT ? themed(vec3(1.0), foregroundHue()) : colour, 1.0);
}
