// The same orbits, run backwards from the 0 at which they must end. This way errors shrink, and the rough
// orbit only has to choose between two square roots.
#include "complex.glsl"
#include "orbits.glsl"

flat in mat2x3 nuclei;

void main() {
    ivec2 texel = ivec2(gl_FragCoord.xy);
    vec3 place = texel.y == THIS_DIVE ? nuclei[0] : nuclei[1];

    // One period takes a small z to zGain z^2 + cGain (c - nucleus).
    vec2 z = vec2(0.0), zGain = vec2(1.0, 0.0), cGain = zGain;
    fragColor = vec4(0.0);
    int following = (texel.x + 1) % int(place.z);
    for (int n = int(place.z) - 1; n > 0; n--) {
        z = squareRoot(z - place.xy);
        if (dot(z, texelFetch(rough, ivec2(n, texel.y), 0).xy) < 0.0) z = -z;
        if (n == texel.x) fragColor.xy = z;
        if (n == following) fragColor.zw = z;
        zGain = 2.0 * times(z, zGain);
        cGain += zGain;
    }
    if (texel.x == GAINS_COLUMN) fragColor = vec4(zGain, cGain);
}
