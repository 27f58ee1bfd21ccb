// Follows the music in five texels: the bands over the last second or so, the same over the section, the beat, the sections and the clock.
#include "music.glsl"

const float RECENT = 1.5, USUAL = 10.0;  // seconds
const float LONGEST_STEP = 0.15;         // seconds
const float NEW_SECTION = 0.28;          // how far the recent bands must be from the usual ones
const float SHORTEST_SECTION = 8.0, SETTLING = 4.0, CHANGE = 3.5;  // seconds

vec4 kept(int texel) { return texelFetch(music, ivec2(texel, 0), 0); }
float shareOf(float seconds) { return 1.0 - exp(-u_delta / seconds); }

// A beat is a rise of the low bands over their level of the last moment. That level is y.
vec4 nextBeat(vec4 last) {
    float low = 0.7 * u_bands.x + 0.3 * u_bands.y, rise = smoothstep(0.03, 0.4, low - last.y);
    bool isPlaying = dot(u_bands, vec4(1.0)) > 0.02;
    return vec4(mix(last.x, rise, shareOf(rise > last.x ? 0.04 : 0.2)), mix(last.y, low, shareOf(0.4)),
                mix(last.z, float(isPlaying), shareOf(isPlaying ? 0.5 : 2.5)), 0.0);
}

// The sections so far, the same eased, and the seconds since the last began.
vec4 nextSections(vec4 last) {
    bool isNew = last.z > SHORTEST_SECTION && distance(kept(0), kept(1)) > NEW_SECTION;
    return vec4(last.x + float(isNew), min(last.y + u_delta / CHANGE, last.x), isNew ? 0.0 : last.z + u_delta, 0.0);
}

vec4 nextClock(vec4 last) {
    Music before = heard();
    float seconds = u_frame < HURRIED_FRAMES ? LONGEST_STEP : min(u_delta * u_speed_scale, LONGEST_STEP);
    float step = seconds * (1.0 + 0.3 * before.playing + 1.2 * before.pulse);
    if (u_frame == 0) last.xz = vec2(300.0, 20.0) * u_seed;
    return vec4(last.x + step, step, last.z + seconds * (0.03 + 0.3 * before.pulse), 0.0);
}

void main() {
    int texel = int(gl_FragCoord.x);
    vec4 last = kept(texel);
    if (texel == 0) fragColor = mix(last, u_bands, shareOf(RECENT));
    else if (texel == 1) fragColor = kept(3).z < SETTLING ? kept(0) : mix(last, kept(0), shareOf(USUAL));
    else if (texel == 2) fragColor = nextBeat(last);
    else if (texel == 3) fragColor = nextSections(last);
    else fragColor = nextClock(last);
}
