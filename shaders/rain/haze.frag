// The view as the mist scatters it.
#include "complex.glsl"
#include "rolled.glsl"
#include "view.glsl"

const int TAPS = 24;
const float SCATTER = 0.085;  // of the shorter side

void main() {
    vec2 place = gl_FragCoord.xy / u_resolution, arm = vec2(SCATTER, 0.0);
    vec3 sum = vec3(0.0);
    for (int tap = 0; tap < keepRolled(TAPS, view); tap++) {
        arm = times(arm, turn(2.4));
        sum += textureLod(view, place + (float(tap) + 0.5) / float(TAPS) * arm / extent(), 4.0).rgb;
    }
    fragColor = vec4(sum / float(TAPS), 1.0);
}
