// Bakes four unrelated layers of cloudy noise, from 0 to 1, that tile. Give it a square buffer with wrap = "repeat".
#include "hash.glsl"

const int OCTAVES = 6;

// Each corner of a cell holds a slope, which hides the grid better than a value does.
vec4 tilingNoise(vec2 place, int cells) {
    vec2 p = place * float(cells), within = fract(p), ease = smoothstep(0.0, 1.0, within);
    vec4 sum = vec4(0.0);
    for (int index = 0; index < 4; index++) {
        ivec2 corner = ivec2(index & 1, index >> 1);
        uint key = cellKey(ivec3((ivec2(p) + corner) % cells, cells)) + seedKey();
        vec2 away = within - vec2(corner), share = mix(1.0 - ease, ease, vec2(corner));
        sum += share.x * share.y * ((random4(key) - 0.5) * away.x + (random4(key + 1u) - 0.5) * away.y);
    }
    return sum;
}

void main() {
    vec2 place = gl_FragCoord.xy / u_resolution;
    vec4 sum = vec4(0.5);
    float weight = 0.9;
    for (int octave = 0; octave < OCTAVES; octave++) {
        vec4 layer = tilingNoise(place, 3 << octave);
        sum += weight * layer;
        place = fract(place + 0.37 + 0.07 * weight * layer.yz);
        weight *= 0.6;
    }
    fragColor = sum;
}
