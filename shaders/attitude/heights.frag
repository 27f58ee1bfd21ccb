// Bakes the height of the cloud tops, from 0 to 1: small domes that stand on larger ones.

const int OCTAVES = 5;
// It more than doubles and turns the tile, in whole numbers so that the sum still repeats.
const mat2 NEXT_OCTAVE = mat2(2.0, 1.0, -1.0, 2.0);

void main() {
    vec2 place = gl_FragCoord.xy / u_resolution;
    vec4 weather = textureLod(mist, place, 0.0);
    float swell = smoothstep(0.25, 0.75, weather.x), sum = 0.0, weight = 0.5;
    place += 0.012 * weather.yz;
    for (int octave = 0; octave < OCTAVES; octave++) {
        sum += weight * textureLod(puffs, place, 0.0).x;
        place = NEXT_OCTAVE * place + 0.37;
        weight *= 0.52;
    }
    fragColor = vec4(sum * (0.35 + 0.72 * swell));
}
