// A lantern hangs at the heart of every spiral, and lights the lace and the veils round it.

#stage vertex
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
    unwinding = openness * offing(turns);
    heart = 0.5 * (1.0 + unwinding) * turn(TAU * turns);
    c = heart - squared(heart);
    float drift = 0.03 * sin(0.021 * now() + 40.0 * u_seed);
    hues = mat4x3(hueLoop(0.39 + drift), hueLoop(0.15 + drift), hueLoop(0.93), hueLoop(0.47 + drift));
    hues[0] /= 1.0 + 0.7 * hues[0].g; // pale or green veils would drown the lace

    // The set ends at its other fixed point.
    vec2 sway = (0.7 + 0.14 * sin(0.05 * now())) * turn(0.2 * sin(0.031 * now() + 20.0 * u_seed));
    coverTopHalf(times(vec2(1.0, 0.0) - heart, sway));
}

#stage fragment
#include "complex.glsl"
#include "finish.glsl"
#include "view.glsl"

in vec2 start;
flat in vec2 pixelStep;
flat in vec2 c;
flat in vec2 heart;
flat in float unwinding;
flat in mat4x3 hues;

const int MOST_STEPS = 300;
// Squared lengths.
const float ESCAPED = 200.0;
const float TOUCHING = 600.0; // of a pixel's image: the set is then far nearer than a pixel
const float LANTERN = 0.0012;

// Each step of the escape is a veil with a bright hem. Those too narrow to draw are left plain.
float veilLight(float steps, float pixelsWide) {
    float across = fract(steps + 0.1 * now());
    float hem = max(1.0 - min(across, 1.0 - across) * pixelsWide / (0.8 + 0.0007 / pixelSize()), 0.0);
    float fold = (1.0 - across) * (1.0 - across) * min(across * pixelsWide, 1.0);
    return mix(0.6, 0.2 + fold + 3.0 * hem, smoothstep(1.5, 7.0, pixelsWide));
}

void main() {
    vec2 z = start;
    float size = dot(z, z), stretch = dot(pixelStep, pixelStep), lantern = 0.0;
    int steps = 0;
    for (; steps < MOST_STEPS && size < ESCAPED && stretch < TOUCHING * (1.0 + size); steps++) {
        stretch *= 4.0 * size;
        z = squared(z) + c;
        size = dot(z, z);
        lantern += 1.0 / (LANTERN + dot(z - heart, z - heart) + 60.0 * stretch);
    }
    float potential = log(max(size, ESCAPED));
    float escape = float(steps) + 1.0 - log2(potential / log(ESCAPED));
    float pixels = size < ESCAPED ? 0.0 : 0.5 * potential * sqrt(size / (stretch + 1e-20));
    float heat = log2(1.0 + lanterns * lantern * unwinding) / 8.0;

    float pulse = 0.82 + 0.18 * sin(11.0 * heat + 0.5 * now());
    float onLace = 1.0 / (1.0 + pixels / (lace * (0.035 + 0.00012 / pixelSize())));
    float near = escape * escape / (escape * escape + 500.0);
    float power = pulse * heat * heat, blaze = power * power;

    // Far from a lantern the lace is only a cold glimmer, and close to one it burns through the haze.
    vec3 air = mix(hues[0], hues[1], smoothstep(0.2, 0.65, heat));
    vec3 thread = mix(mix(hues[3], hues[1], smoothstep(0.15, 0.5, heat)), hues[2], smoothstep(0.4, 0.75, heat));
    vec3 light = air * air * veils * veilLight(escape, 0.69 * pixels) * near * (0.26 + 0.1 * power);
    light += thread * onLace * sqrt(onLace) * (0.22 + 1.8 * power + 5.0 * blaze);
    light += (hues[2] + 0.4 * blaze) * 3.0 * blaze * heat * (0.4 + 1.2 * onLace);
    fragColor = finish(light);
}
