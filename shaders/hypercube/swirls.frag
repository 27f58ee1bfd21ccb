// Bakes a tile of the thickness of a soap film, as two layers that eddies have stirred.
#include "constants.glsl"
#include "hash.glsl"
#include "rotate.glsl"

const int EDDIES = 90;

void main() {
    vec2 place = gl_FragCoord.xy / u_resolution;
    for (int eddy = 0; eddy < EDDIES; eddy++) {
        vec3 chance = random3(seedKey() + uint(eddy));
        vec2 off = fract(place - chance.xy) - 0.5;
        float radius = mix(0.06, 0.36, pow(float(eddy + 1) / float(EDDIES), 3.0)), inside = max(1.0 - dot(off, off) / (radius * radius), 0.0);
        place += rotate(sign(chance.z - 0.5) * 2.2 * inside * inside * inside) * off - off;
    }
    fragColor = vec4(0.5 + 0.5 * sin(TAU * place), 0.0, 1.0);
}
