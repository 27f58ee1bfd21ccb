// The four colours of the glass, from the commonest to the rarest, and then the gold.
#include "natural-hue.glsl"
#include "roles.glsl"

const vec3 SAPPHIRE = vec3(0.02, 0.13, 1.0), AQUA = vec3(0.02, 0.65, 1.0), AMBER = vec3(1.0, 0.36, 0.015);
const vec3 RUBY = vec3(1.0, 0.02, 0.05), EMERALD = vec3(0.005, 0.8, 0.5), GOLD = vec3(1.0, 0.55, 0.14);
const mat4x3 SCHEMES[3] = mat4x3[](mat4x3(SAPPHIRE, AQUA, AMBER, RUBY), mat4x3(RUBY, AMBER, SAPPHIRE, AMBER),
                                   mat4x3(AQUA, EMERALD, AMBER, SAPPHIRE));

void main() {
    int index = int(gl_FragCoord.x);
    vec3 own = index == 4 ? GOLD : SCHEMES[int(scheme)][min(index, 3)];
    vec3 role = index < 2 ? accentHue() : index < 4 ? secondAccentHue() : foregroundHue();
    fragColor = vec4(themed(naturalHue(own, 0.75), index % 2 == 0 ? role * role : role), 1.0);
}
