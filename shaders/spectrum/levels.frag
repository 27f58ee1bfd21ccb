// Follows each band: its height, the height of its falling spray, its recent peak, and whether anything is playing.
// The second row is the same, but slow.
#include "music.glsl"

const float LOWEST = 2.0, HIGHEST = 480.0;  // bins of u_audio, which are 21.5 Hz apart
const float TILT = 0.22;                    // music is weaker towards the treble, by about this share of u_audio's range
const float RISE = 0.07, FALL = 0.22;       // seconds
const float SLOW = 1.2;                     // seconds
const float SPRAY_FALL = 0.4, FORGETTING = 0.02;  // a second

float binAt(float pitch) { return LOWEST * pow(HIGHEST / LOWEST, pow(pitch, 0.8)); }

// The loudest bin of a band, on u_audio's scale of decibels.
float loudness(float band) {
    float low = binAt(band / float(BANDS)), high = binAt((band + 1.0) / float(BANDS)), loudest = 0.0;
    for (float bin = low; bin < high; bin++) loudest = max(loudest, textureLod(u_audio, vec2((bin + 0.5) / 512.0, 0.25), 0.0).x);
    return loudest + TILT * band / float(BANDS) * smoothstep(0.0, 0.1, loudest);
}

float peakOfAll() {
    float peak = 0.0;
    for (int band = 0; band < BANDS; band++) peak = max(peak, texelFetch(levels, ivec2(band, 0), 0).z);
    return peak;
}

// u_audio tops out on loud music, where u_bands still has the beat.
float beat(float pitch) { return dot(u_bands, max(1.0 - abs(clamp(4.0 * pitch - 0.3, 0.0, 3.0) - vec4(0.0, 1.0, 2.0, 3.0)), 0.0)); }

float approach(float from, float to, float seconds) { return mix(to, from, exp(-u_delta / seconds)); }

void main() {
    vec4 last = texelFetch(levels, ivec2(gl_FragCoord.xy), 0);
    float loud = loudness(floor(gl_FragCoord.x)), peak = max(loud, last.z - FORGETTING * u_delta);
    // Heights go by the recent peaks, so the volume does not matter.
    float reference = max(max(mix(peakOfAll(), peak, 0.6), loud), 0.25);
    float goal = exp(6.0 * (loud - reference)) * smoothstep(0.0, 0.15, loud) * (0.4 + 0.6 * beat(gl_FragCoord.x / float(BANDS)));
    float height = approach(last.x, goal, gl_FragCoord.y > 1.0 ? SLOW : goal > last.x ? RISE : FALL);

    bool isPlaying = dot(u_bands, vec4(1.0)) > 0.02;
    float playing = approach(last.w, float(isPlaying), isPlaying ? 0.4 : 2.5);
    fragColor = vec4(height, max(height, last.y - SPRAY_FALL * u_delta), peak, playing);
}
