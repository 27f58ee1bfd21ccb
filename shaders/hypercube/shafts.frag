// The colour of the haze in each direction from the lamp on the screen. A shaft points at the patch that it lights.
#include "complex.glsl"
#include "constants.glsl"
#include "lamplight.glsl"
#include "rolled.glsl"
#include "tesseract.glsl"

void main() {
    aim();
    vec2 lamp = project(vec3(0.0)).point, heading = turn(TAU * gl_FragCoord.x / u_resolution.x);
    mat3 hues = thrownHues();
    vec3 sum = vec3(0.0);
    for (int index = 0; index < keepRolled(HAZE_STEPS, thrown); index++) {
        vec2 point = lamp + heading * (0.45 + 0.4 * float(index) / float(HAZE_STEPS));
        sum += lamplightAt(0.5 + 0.5 * clipPosition(point).xy, hues);
    }
    float streaks = smoothstep(0.25, 0.85, textureLod(mist, 0.3 * heading + 0.004 * now(), 0.0).x);
    fragColor = vec4(sqrt((0.1 + streaks) * sum / float(HAZE_STEPS)), 1.0);
}
