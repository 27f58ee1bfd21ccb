// Chooses the set, for a vertex shader. Its parameter skirts the Mandelbrot set's cardioid and swings wide of each
// bulb, so spirals open into frost and curl up again.
#include "complex.glsl"
#include "constants.glsl"
#include "hash.glsl"
#include "view.glsl"

// Stretches of the cardioid, in turns.
const vec2 SHORES[4] = vec2[](vec2(0.435, 0.48), vec2(0.346, 0.395), vec2(0.408, 0.465), vec2(0.268, 0.315));
const float TURNS_PER_SECOND = 0.00008;

flat out vec2 c;
flat out vec2 heart;      // the fixed point that the spirals wind round
flat out float unwinding; // how fast orbits leave it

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

void chooseSet() {
    vec2 shore = SHORES[int(float(SHORES.length()) * random(seedKey()))];
    float reach = 0.5 * (shore.y - shore.x);
    float turns = shore.x + reach + reach * sin(TURNS_PER_SECOND / reach * now() + 300.0 * u_seed);
    unwinding = openness * offing(turns);
    heart = 0.5 * (1.0 + unwinding) * turn(TAU * turns);
    c = heart - squared(heart);
}
