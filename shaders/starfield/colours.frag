// The palette's closest hues to those of a real sky, worked out once a frame. flight.glsl names them.
#include "ink.glsl"
#include "roles.glsl"

void main() {
    const vec3 REAL[4] = vec3[](vec3(0.08, 0.3, 1.0), vec3(1.0, 0.45, 0.08), vec3(1.0, 0.04, 0.22), vec3(0.03, 0.45, 1.0));
    const vec4 PALENESS = vec4(0.12, 0.15, 0.04, 0.02);
    int index = int(gl_FragCoord.x);
    vec3 own = hueLike(REAL[index]);
    own = mix(own / max(own.r, max(own.g, own.b)), vec3(1.0), PALENESS[index]);
    fragColor = vec4(themed(own, index == 1 || index == 2 ? secondAccentHue() : accentHue()), 1.0);
}
