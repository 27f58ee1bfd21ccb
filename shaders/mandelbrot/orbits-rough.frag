// Each nucleus's orbit, run forwards. Rounding errors grow along it.
#include "complex.glsl"

flat in mat2x3 nuclei;

void main() {
    vec3 place = gl_FragCoord.y < 1.0 ? nuclei[0] : nuclei[1];
    vec2 z = vec2(0.0);
    for (int n = int(min(gl_FragCoord.x, place.z)); n > 0; n--) z = squared(z) + place.xy;
    fragColor = vec4(z, 0.0, 0.0);
}
