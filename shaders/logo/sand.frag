// Sand that pours down into the mark, or that the wind takes off it. The grains lie on sheets that slide at different
// speeds, and one shows only if the mark covers the place where it meets the front.
#include "plane.glsl"

#stage vertex
// The way from a place to its grain, for each second of absence.
flat out vec2 stream;
// 1 if the grains move along the stream, and -1 if they come back down it.
flat out float sense;

void main() {
    Act act = thisAct();
    stream = act.isLeaving ? vec2(0.6 * act.side, 0.1) : vec2(0.0, 0.62);
    sense = act.isLeaving ? 1.0 : -1.0;
    vec2 reach = FLIGHT * stream, spill = act.isLeaving ? vec2(0.1, 0.35) : vec2(0.25, 0.1);
    drawPlane(act, max(-reach, 0.0) + spill, max(reach, 0.0) + spill);
    if (act.way != SAND || isOver(act) || isSettled(act)) drawNothing();
}

#stage fragment
#include "hash.glsl"
#include "rotate.glsl"

flat in vec2 stream;
flat in float sense;

// The radius of a grain, and the width of the cell that holds it, in view units.
const float GRAIN = 0.0026, CELL = 0.014;

// How bright the grain of this cell is here, if the sheet is dense enough to have one.
float grainAt(vec2 onSheet, int sheet, float density) {
    float seen = max(GRAIN, 0.9 * pixelSize() / size), cell = max(CELL, 3.0 * seen), radius = seen / cell;
    // Each column of cells slips by its own amount, which hides the grid.
    vec2 cells = onSheet / cell;
    cells.y += 0.618 * floor(cells.x);
    vec4 chance = random4(cellKey(ivec3(floor(cells), sheet)));
    vec2 away = (fract(cells) - mix(vec2(radius), vec2(1.0 - radius), chance.xy)) / radius;
    float shape = max(1.0 - dot(away, away), 0.0), shown = clamp(8.0 * (density - chance.z), 0.0, 1.0);
    return shape * shown * (0.15 + chance.w * chance.w * chance.w) * GRAIN / seen;
}

void main() {
    float absence = smoothAbsenceAt(place);
    vec3 sand = vec3(0.0);
    vec2 absenceSlope = timing.y * normalize(place - origin), across = vec2(-stream.y, stream.x);
    for (int sheet = 0; sheet < SHEETS; sheet++) {
        float share = float(sheet) / float(SHEETS - 1);
        vec2 velocity = stream * (0.65 + 0.7 * share) + 0.08 * across * sin(5.0 * share);
        float seconds = absence / (1.0 + dot(absenceSlope, velocity)), flown = clamp(seconds / FLIGHT, 0.0, 1.0);

        // Gusts bend the stream, and wind bends it more than a fall does.
        float gust = sin(6.0 * dot(place, stream) - sense * 1.3 * now() + 2.0 * share + 3.0 * dot(place, across));
        vec2 straight = place + across * gust * flown * (0.38 + 0.22 * sense), home = straight - seconds * velocity;
        float cover = markAt(home, 3.0).a, strand = 0.65 + 0.35 * sin(70.0 * dot(home, across) + 9.0 * share);
        float density = cover * strand * smoothstep(-0.15, 0.05, seconds) * (1.0 - flown) * borderFade();
        vec2 onSheet = rotate(0.5 + share) * (straight - sense * cycleTime() * velocity);
        sand += (hueAt(home, 4.0) + 0.08) * (3.4 * grainAt(onSheet, sheet, density) + 0.18 / float(SHEETS) * density * density);
    }
    fragColor = vec4(sand, 0.0);
}
