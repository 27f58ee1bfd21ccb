// What the two channels show. Each sweep of the beam is a little further along the way from one signal to the next.
#include "constants.glsl"
#include "noise.glsl"
#include "screen.glsl"

const float SWEEP_SECONDS = 1.9;
const float SWEEPS_A_SIGNAL = 9.0;

// In each of these, x runs from -1 to 1 across the screen.
float modulated(float x, float drift) { return sin(62.0 * x) * (0.55 + 0.45 * sin(6.0 * x - drift)); }
float chirp(float x, float drift) { return sin(15.0 * (x + 1.1) * (x + 1.1) - drift) * (0.7 - 0.3 * x); }
float packet(float x, float drift) { return sin(44.0 * x - drift) * exp(-6.0 * (x - 0.3 * sin(drift)) * (x - 0.3 * sin(drift))); }
float ringing(float x, float drift) {
    float since = fract(0.75 * x + 0.7);
    return 1.2 * sin(70.0 * since) * exp(-(4.0 + sin(drift)) * since) * (1.0 - smoothstep(0.9, 1.0, since));
}

// The first choice of `signal` takes the kinds in turn, and the others hold one.
float firstSignal(int stage, float x, float drift) {
    int kind = signal == 0 ? stage % 4 : signal - 1;
    return vec4(modulated(x, drift), ringing(x, drift), chirp(x, drift), packet(x, drift))[kind];
}

// A square wave whose even harmonics come and go, which turns it into a sawtooth and back.
float secondSignal(float x, float drift) {
    float sum = 0.0, even = smoothstep(-0.4, 0.4, sin(0.23 * drift));
    for (int harmonic = 1; harmonic <= 9; harmonic++) {
        float order = float(harmonic);
        sum += (harmonic % 2 == 0 ? even : 1.0) * sin(order * (8.0 * x - 0.3 * drift)) / order;
    }
    return sum * (0.9 - 0.3 * even);
}

// Counts the channel's sweeps. The fraction is how far across the beam is.
float sweeps(int channel) { return now() / SWEEP_SECONDS + 8.0 + 36.0 * u_seed + 0.45 * float(channel); }

vec2 tracePlace(int channel, float sweep, float across) {
    float x = 2.0 * across - 1.0, drift = 0.4 * sweep, stage = sweep / SWEEPS_A_SIGNAL;
    float first = mix(firstSignal(int(stage), x, drift), firstSignal(int(stage) + 1, x, drift), smoothstep(0.7, 1.0, fract(stage)));
    float height = channel == 0 ? 0.27 + 0.47 * first : -0.52 + 0.2 * secondSignal(x, drift);
    return vec2(x, height + 0.08 * interference * noise(170.0 * across + 211.0 * mod(sweep, 64.0))) * divisions();
}

// The light of phosphor that the beam crossed this many sweeps ago.
vec3 afterglow(int channel, float age) {
    float flash = exp(-28.0 * age), faded = age / persistence;
    // Only two sweeps are drawn, so the glow must be gone by then.
    float left = max(1.0 - max(faded, age) / 2.0, 0.0);
    return phosphors()[2 * channel] * (2.6 * exp(-2.0 * faded) + 0.9 * left + 6.0 * flash) + 3.0 * flash;
}
