// The liquid's surface: plain swells, stirred by one shearing wave after another.
// Gives the slope, the height from -1 to 1, and the mix of dyes from -1 to 1.
#include "complex.glsl"
#include "view.glsl"

const int WAVES = 7;
const float SWELLS = 6.5;

void main() {
    vec2 p = 1.25 * viewPoint(gl_FragCoord.xy) + 50.0 * u_seed;
    mat2 stretch = mat2(1.0); // how p changes across the screen
    vec2 heading = turn(90.0 * u_seed);
    float frequency = 2.6, pace = 0.11;
    for (int wave = 0; wave < WAVES; wave++) {
        vec2 phase = turn(frequency * dot(p, heading) + pace * now());
        vec2 shear = swirl * vec2(-heading.y, heading.x);
        p += shear * phase.y / frequency;
        stretch += outerProduct(shear * phase.x, heading * stretch);
        heading = times(heading, turn(1.95));
        frequency *= 0.93;
        pace *= -0.94;
    }
    vec2 swell = turn(SWELLS * p.x + 0.13 * now()), tide = turn(1.7 * p.y - 0.07 * now());
    vec2 slope = vec2(0.7 * SWELLS * swell.x, 0.3 * 1.7 * tide.x) * stretch;
    float dye = 0.75 * sin(1.1 * p.y + 2.9 * p.x + 0.05 * now()) + 0.25 * swell.y;
    fragColor = vec4(slope, 0.7 * swell.y + 0.3 * tide.y, dye);
}
