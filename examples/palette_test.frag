/* saver
description = "A test card for palettes"
*/
// Try it with: saver -s examples/palette_test.frag -p NAME
//
// From the top: the palette from 0 to 1, the same in flat steps, the palette fading to black as
// shaders dim it, and the palette sliding there and back.

const float BANDS = 4.0;
const float STEPS = 12.0;
const float GAP = 0.03;   // of a band's height, on each side
const float SLIDE = 0.1;  // palettes a second

float thereAndBack(float t) {
    return abs(mod(t + 1.0, 2.0) - 1.0);
}

vec3 bandColour(int band, float across, float down) {
    if (band == 0) return palette(across);
    if (band == 1) return palette(floor(across * STEPS) / (STEPS - 1.0));
    if (band == 2) return palette(across) * (1.0 - down);
    return palette(thereAndBack(2.0 * across + SLIDE * u_time * u_speed_scale));
}

void main() {
    vec2 place = gl_FragCoord.xy / u_resolution;
    float row = (1.0 - place.y) * BANDS;
    float down = fract(row);
    bool isGap = down < GAP || down > 1.0 - GAP;
    fragColor = vec4(isGap ? vec3(0.0) : bandColour(int(row), place.x, down), 1.0);
}
