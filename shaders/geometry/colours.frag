// The three colours of the glass, and then the brass.
#include "natural-hue.glsl"
#include "roles.glsl"

const mat4x3 COOL = mat4x3(0.01, 0.16, 1.0, 0.01, 0.65, 1.0, 1.0, 0.47, 0.1, 1.0, 0.55, 0.17);
const mat4x3 WARM = mat4x3(1.0, 0.02, 0.015, 0.01, 0.55, 1.0, 1.0, 0.47, 0.1, 1.0, 0.55, 0.17);

void main() {
    int index = int(gl_FragCoord.x);
    vec3 role = index == 1 ? secondAccentHue() : index == 3 ? foregroundHue() : accentHue();
    vec3 own = naturalHue(mix(COOL[index], WARM[index], warmth), 0.85);
    fragColor = vec4(themed(own, index < 2 ? role * role : role), 1.0);
}
