// Picks the colours from the palette, once a frame.
#include "galaxy.glsl"
#include "ink.glsl"
#include "roles.glsl"

void main() {
    int texel = int(gl_FragCoord.x);
    vec3 wanted = texel == OLD ? vec3(1.0, 0.5, 0.13) : texel == YOUNG ? vec3(0.1, 0.33, 1.0) : vec3(1.0, 0.06, 0.2);
    vec3 own = hueLike(wanted);
    // Starlight is paler than the light of gas.
    own = mix(own / max(own.r, max(own.g, own.b)), vec3(1.0), texel == GAS ? 0.08 : texel == OLD ? 0.42 : 0.17);
    vec3 role = texel == YOUNG ? accentHue() : mix(secondAccentHue(), foregroundHue(), texel == OLD ? 0.3 : 0.0);
    fragColor = vec4(texel == STARLIGHT ? themed(vec3(1.0), foregroundHue()) : themed(own, role), 1.0);
}
