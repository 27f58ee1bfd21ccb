// Chooses the set. Its parameter skirts the Mandelbrot set's cardioid and swings wide of each bulb, so
// spirals open into frost and curl up again.
#include "constants.glsl"
#include "half-turn.glsl"
#include "hash.glsl"
#include "hue.glsl"

// Stretches of the cardioid, in turns.
const vec2 SHORES[3] = vec2[](vec2(0.435, 0.48), vec2(0.346, 0.395), vec2(0.408, 0.465));
const float TURNS_PER_SECOND = 0.00011;

flat out vec2 c;
flat out vec2 heart;      // the fixed point that the spirals wind round
flat out float unwinding; // how fast orbits leave it
flat out mat4x3 hues;   // of the veils, warm lace, the lanterns and cold lace

// How far out to stay. A bulb sits at every fraction p / q of a turn, and its size is about 1 / q^2.
float offing(float turns) {
    float cubes = 1.6e-5;
    for (float q = 5.0; q < 16.0; q++) {
        float aside = 1.08 * q * sin(PI * q * turns), fall = q * (1.0 + aside * aside);
        float height = 3.2 / (fall * fall);
        cubes += height * height * height;
    }
    return pow(cubes, 1.0 / 3.0);
}

void main() {
    vec2 shore = SHORES[int(3.0 * random(seedKey()))];
    float reach = 0.5 * (shore.y - shore.x);
    float turns = shore.x + reach + reach * sin(TURNS_PER_SECOND / reach * now() + 300.0 * u_seed);
    unwinding = offing(turns);
    heart = 0.5 * (1.0 + unwinding) * turn(TAU * turns);
    c = heart - squared(heart);
    float drift = 0.03 * sin(0.021 * now() + 40.0 * u_seed);
    hues = mat4x3(hueLoop(0.39 + drift), hueLoop(0.15 + drift), hueLoop(0.93), hueLoop(0.47 + drift));
    hues[0] /= 1.0 + 0.7 * hues[0].g; // pale or green veils would drown the lace

    // The set ends at its other fixed point.
    vec2 sway = (0.7 + 0.14 * sin(0.05 * now())) * turn(0.2 * sin(0.031 * now() + 20.0 * u_seed));
    coverTopHalf(times(vec2(1.0, 0.0) - heart, sway));
}
