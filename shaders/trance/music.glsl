// What music.frag has made of the sound so far.
#include "view.glsl"

const int HURRIED_FRAMES = 16;  // the head start, whose long steps build up the echo before it is first seen
const float HISTORY = 5.0;      // seconds of the clock that `history` holds

struct Music {
    float pulse;    // 1 just after a strong beat, and then falling. In silence it swells slowly
    float playing;  // from 0 in silence to 1
    float colour;   // moves on with time, and with each beat
    float section;  // counts the music's sections. It passes smoothly from each whole number to the next
    float clock;    // seconds, which pass faster on a beat
    float step;     // of that clock, in this frame
};

Music heard() {
    vec4 beat = texelFetch(music, ivec2(2, 0), 0), time = texelFetch(music, ivec2(4, 0), 0);
    float breath = 0.08 + 0.08 * sin(0.8 * time.x);
    return Music(response * max(beat.x, (1.0 - beat.z) * breath), beat.z, time.z, texelFetch(music, ivec2(3, 0), 0).y, time.x, time.y);
}
