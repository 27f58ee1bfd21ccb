// What the two channels show. Each sweep of the beam is a little further along the way from one signal to the next.
#include "bench.glsl"
#include "noise.glsl"

const float SWEEP_SECONDS = 2.2, SWEEPS_A_SIGNAL = 11.0, DRIFT_A_SWEEP = 0.25;

// Each of these is the height of an envelope and the phase of the wave inside it. x runs from -1 to 1 across the screen.
vec2 modulated(float x, float drift) { return vec2(0.56 + 0.44 * sin(6.0 * x - 0.5 * drift), 44.0 * x); }
vec2 ringing(float x, float drift) { return vec2(1.4 * smoothstep(-0.93, -0.8, x) * exp(-(1.7 + 0.5 * sin(drift)) * (x + 1.0)), 40.0 * x); }
vec2 chirp(float x) { return vec2(0.65 - 0.35 * x, 13.0 * (x + 1.1) * (x + 1.1)); }
vec2 packet(float x, float drift) { return vec2(1.1 * exp(-4.5 * (x - 0.3 * sin(0.5 * drift)) * (x - 0.3 * sin(0.5 * drift))), 36.0 * x); }

// The envelope and the wave. The first choice of `signal` takes the kinds in turn, and the others hold one.
vec2 signalOfStage(int stage, float x, float drift) {
    int kind = signal == 0 ? stage % 4 : signal - 1;
    vec2 wave = kind == 0 ? modulated(x, drift) : kind == 1 ? ringing(x, drift) : kind == 2 ? chirp(x) : packet(x, drift);
    return wave.x * vec2(1.0, sin(wave.y - 3.4 * drift));
}

vec2 firstSignal(float sweep, float x) {
    float stage = sweep / SWEEPS_A_SIGNAL, drift = DRIFT_A_SWEEP * sweep;
    return FIRST_SIZE * mix(signalOfStage(int(stage), x, drift), signalOfStage(int(stage) + 1, x, drift), smoothstep(0.7, 1.0, fract(stage)));
}

// A square wave whose even harmonics come and go, which turns it into a sawtooth and back.
float secondSignal(float sweep, float x) {
    float sum = 0.0, even = smoothstep(-0.4, 0.4, sin(0.09 * sweep));
    for (int harmonic = 1; harmonic <= 9; harmonic++) {
        float order = float(harmonic);
        sum += (harmonic % 2 == 0 ? even : 1.0) * sin(order * (8.0 * x - 0.07 * sweep)) / order;
    }
    return sum * (0.7 - 0.25 * even);
}

// Counts the channel's sweeps. The fraction is how far across the beam is.
float sweeps(int channel) { return now() / SWEEP_SECONDS + 12.0 + 44.0 * u_seed + 0.45 * float(channel); }

vec3 tracePoint(int channel, float sweep, float across) {
    float x = 2.0 * across - 1.0;
    float height = channel == 0 ? FIRST_MIDDLE + firstSignal(sweep, x).y : -2.6 + secondSignal(sweep, x);
    return vec3(DIVISIONS.x * x, height + 0.3 * interference * (noise(140.0 * across + 211.0 * mod(sweep, 64.0)) - 0.5), PHOSPHOR_Z);
}

// 0 where the bezel hides a point of the phosphor.
float pastBezel(vec3 point) {
    vec2 front = mix(point.xy, lens.eye.xy, (BEZEL_Z - point.z) / (lens.eye.z - point.z));
    return 1.0 - smoothstep(-0.15, 0.1, outsideBox(front, WINDOW, WINDOW_CORNER));
}
