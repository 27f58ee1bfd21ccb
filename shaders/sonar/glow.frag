// The survey, blurred.
#include "constants.glsl"
#include "rolled.glsl"
#include "view.glsl"

const int TAPS = 160;

void main() {
    vec4 sum = vec4(0.0);
    for (int tap = 0; tap < keepRolled(TAPS, survey); tap++) {
        float share = float(tap) / float(TAPS), angle = 2.39996 * float(tap);
        vec2 offset = 0.09 * share * vec2(cos(angle), sin(angle)) / extent();
        sum += min(textureLod(survey, gl_FragCoord.xy / u_resolution + offset, 0.0), 1.0);
    }
    fragColor = sum / float(TAPS);
}
