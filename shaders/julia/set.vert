// Chooses the set. Its parameter skirts the Mandelbrot set's cardioid and swings wide of each bulb, so
// spirals open into frost and curl up again.
#include "complex.glsl"
#include "constants.glsl"
#include "half-turn.glsl"
#include "hash.glsl"
#include "tints.glsl"

// Stretches of the cardioid, in turns.
const vec2 SHORES[3] = vec2[](vec2(0.435, 0.48), vec2(0.346, 0.395), vec2(0.408, 0.465));
const float TURNS_PER_SECOND = 0.00011;

out vec2 start;
flat out vec2 pixelStep;
flat out vec2 c;
flat out vec2 heart;
flat out float unwinding;
flat out mat3 hues;

// A bulb sits at every fraction p / q of a turn, and its size is about 1 / q^2.
float offing(float turns) {
    float sum = 1.6e-5;
    for (float q = 5.0; q < 16.0; q++) {
        float aside = 1.08 * q * sin(PI * q * turns), fall = q * (1.0 + aside * aside);
        float height = 3.2 / (fall * fall);
        sum += height * height * height;
    }
    return pow(sum, 1.0 / 3.0);
}

void main() {
    vec2 shore = SHORES[int(3.0 * random(seedKey()))];
    float reach = 0.5 * (shore.y - shore.x);
    float turns = shore.x + reach + reach * sin(TURNS_PER_SECOND / reach * now() + 300.0 * u_seed);
    vec2 multiplier = (1.0 + offing(turns)) * turn(TAU * turns);
    c = 0.5 * multiplier - 0.25 * squared(multiplier);

    heart = 0.5 * multiplier;
    unwinding = log(length(multiplier));

    // The set's tip is its other fixed point.
    vec2 tip = vec2(1.0, 0.0) - heart;
    float size = (0.8 + 0.14 * sin(0.05 * now())) / max(max(extent().x, extent().y), 1.6);
    vec2 frame = size * times(over(tip, longAxis()), turn(0.2 * sin(0.031 * now() + 20.0 * u_seed)));
    start = times(coverTopHalf(), frame);
    pixelStep = frame * pixelSize();
    hues = tints(0.34, 0.15, 0.025);
}
