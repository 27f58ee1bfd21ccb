// The colours of the two traces and of the lamps.
#include "ink.glsl"
#include "roles.glsl"

const vec3 WANTED[3] = vec3[](vec3(0.03, 1.0, 0.35), vec3(0.02, 0.8, 0.9), vec3(1.0, 0.25, 0.03));

void main() {
    int index = int(gl_FragCoord.x);
    fragColor = vec4(themed(hueLike(WANTED[index]), index == 0 ? accentHue() : secondAccentHue()), 1.0);
}
