// The course of a plot. The table is the plane of x and y, in which a sheet is 1 tall. It all follows from the clock.
#include "hash.glsl"
#include "view.glsl"

const vec2 SHEET = vec2(0.707, 0.5);  // half its size
const float PITCH = 1.55;             // from one sheet to the next
// A row of `strokes` is a stroke: first those of this print, and then those of the last. A texel is a place, the pen's pressure and its ink.
const int STROKES = 120;
const float STARTING = 2.0, DRAWING = 260.0, RESTING = 8.0, FEEDING = 8.0;  // seconds
const float LIFTED = 0.1;  // the share of a stroke's time in which the pen travels to the next

struct Plot {
    int number;
    float strokes;  // drawn so far
    float after;    // seconds since it was finished; below 0 until then
    float fed;      // from 0 to 1, as the sheets move along
};

Plot plotNow() {
    const float CYCLE = STARTING + DRAWING + RESTING + FEEDING;
    // A run begins with most of a print on the sheet.
    float time = now() + DRAWING * (0.8 + 0.06 * fract(13.0 * u_seed)), within = mod(time, CYCLE), after = within - STARTING - DRAWING;
    return Plot(int(round((time - within) / CYCLE)), float(STROKES) * clamp(1.0 + after / DRAWING, 0.0, 1.0), after, smoothstep(RESTING, RESTING + FEEDING, after));
}

// How far along a stroke the pen has come, from 0 to 1. It speeds up and slows down at the ends.
float drawnShare(Plot plot, int stroke) {
    float share = clamp((plot.strokes - float(stroke)) / (1.0 - LIFTED), 0.0, 1.0);
    return mix(share, smoothstep(0.0, 1.0, share), 0.35);
}

// Where the sheet lies that has this many before it. The last print slides far off, to make room.
float sheetPlace(Plot plot, int back) { return -PITCH * (float(back) + plot.fed) - (back == 1 ? 14.0 * pow(plot.fed, 4.0) : 0.0); }
