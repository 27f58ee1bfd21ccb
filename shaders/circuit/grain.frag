// Slopes that tile: the orange peel of the solder mask, and finer specks.
#include "hash.glsl"

vec2 slopes(vec2 place, int cells) {
    vec2 p = place * float(cells), ease = smoothstep(0.0, 1.0, fract(p)), sum = vec2(0.0);
    for (int index = 0; index < 4; index++) {
        ivec2 corner = ivec2(index & 1, index >> 1);
        vec2 share = mix(1.0 - ease, ease, vec2(corner));
        sum += share.x * share.y * (random2(cellKey(ivec3((ivec2(p) + corner) % cells, cells))) - 0.5);
    }
    return sum;
}

void main() {
    vec2 place = gl_FragCoord.xy / u_resolution;
    fragColor = vec4(0.5 + 0.15 * slopes(place, 23) + 0.35 * slopes(place, 83) + 0.5 * slopes(place, 211), 0.0, 1.0);
}
