// The coral's slope, its thickness and its age, each from 0 to 1, with the grid rounded off.

// The amounts of coral in a valley and on a ridge.
const float FLOOR = 0.04, CREST = 0.34;

void main() {
    vec4 sum = vec4(0.0);
    for (int y = -1; y <= 1; y++) {
        for (int x = -1; x <= 1; x++) {
            vec2 coral = textureLod(chemicals, fract((gl_FragCoord.xy + vec2(x, y)) / u_resolution), 0.0).yz;
            sum += vec4(coral.x * vec2(x, y), coral) * float((2 - abs(x)) * (2 - abs(y))) / 16.0;
        }
    }
    fragColor = vec4(0.5 + 10.0 * sum.xy, (sum.z - FLOOR) / (CREST - FLOOR), sum.w);
}
