// The view as the mist scatters it.
#include "complex.glsl"
#include "rolled.glsl"
#include "view.glsl"

const int TAPS = 24;
// Shares of the shorter side.
const float SCATTER = 0.085, TAP_WIDTH = 0.044;

void main() {
    vec2 place = gl_FragCoord.xy / u_resolution, arm = vec2(SCATTER, 0.0);
    vec3 sum = vec3(0.0);
    ivec2 size = textureSize(view, 0);
    float level = log2(TAP_WIDTH * float(min(size.x, size.y)));
    for (int tap = 0; tap < keepRolled(TAPS, view); tap++) {
        arm = times(arm, turn(2.4));
        sum += textureLod(view, place + (float(tap) + 0.5) / float(TAPS) * arm / extent(), level).rgb;
    }
    fragColor = vec4(sum / float(TAPS), 1.0);
}
