// The colours that sea-light.glsl asks for, and then that of the sea grass.
#include "sea-colours.glsl"

const vec3 WANTED[5] = vec3[](vec3(0.01, 0.25, 0.9), vec3(0.05, 0.75, 0.95), vec3(0.05, 0.85, 0.9), vec3(1.0, 0.72, 0.62), vec3(0.7, 1.0, 0.14));
const float SHARES[5] = float[](0.8, 0.8, 0.0, 1.0, 0.9);

void main() {
    int index = int(gl_FragCoord.x);
    vec3 colour = naturalHue(WANTED[index], SHARES[index]);
    if (index == 0) colour = deepWater(0.85 * colour);
    else if (index == 1) colour = sunlitWater(colour);
    else if (index == 2) colour = themed(mix(vec3(1.0, 0.98, 0.75), colour, 0.33), 1.15 * mix(foregroundHue(), accentHue(), 0.65));
    else colour = themed(colour, 0.7 * secondAccentHue()) * (index == 3 ? 3.2 : 0.45);
    fragColor = vec4(colour, 1.0);
}
