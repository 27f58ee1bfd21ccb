// The reef is rows of corals at several distances, which the camera passes sideways.
// A point of the stage has y = -1 at the bottom of the screen, and y = 1 at the top of a landscape one.
#include "aspect.glsl"
#include "noise.glsl"
#include "wander.glsl"

const float DRIFT_SPEED = 0.028;
// Rows are long enough for a stage of this half width, so the view never zooms out past it.
const float WIDEST = 3.6;
const int DEEP = 0, SHALLOW = 1, GOLD = 2, ORANGE = 3, GREEN = 4, TEAL = 5;

vec3 colourOf(int index) { return texelFetch(colours, ivec2(index, 0), 0).rgb; }

// Half the stage's width and height.
vec2 stageExtent() { return extent() / max(u_zoom_scale * (1.0 + 0.3 * uprightness()), extent().x / WIDEST); }

vec2 stagePoint(vec2 corner) { return vec2(corner.x, corner.y + 1.0) * stageExtent() - vec2(0.0, 1.0); }
vec4 stagePosition(vec2 point) { return vec4((point + vec2(0.0, 1.0)) / stageExtent() - vec2(0.0, 1.0), 0.0, 1.0); }
float stagePixel() { return 2.0 * stageExtent().y / u_resolution.y; }

// Where the sun shines in at the top of the screen.
vec2 sunPoint() { return stagePoint(vec2(-0.3 + 0.12 * wander(0.019), 1.0)); }

// How far things at a nearness of 1 have slid left and down.
vec2 travel() { return vec2(DRIFT_SPEED * now() + 40.0 * u_seed, 0.05 * wander(0.083)); }

// For each row of the far reef, from the farthest.
const vec3 FAR_NEARNESS = vec3(0.18, 0.32, 0.5);
const vec3 FAR_GROUND = vec3(-0.34, -0.55, -0.76);
const vec3 FAR_BANKS = vec3(0.42, 0.36, 0.16);

float groundHeight(int row, float along) {
    return FAR_GROUND[row] + FAR_BANKS[row] * smoothstep(0.2, 0.9, noise(0.7 * along + 17.0 * float(row)));
}

struct Slot {
    vec2 point;
    // The place along the row, which stays with the slot.
    float along;
    uint key;
};

// One of `count` places in an endless row. `nearness` is 1 over its distance. The two ends are always off screen.
Slot slotAt(int index, int count, float nearness, float spacing) {
    vec2 slid = nearness * travel();
    // Odd slots are drawn over even ones, in an order that holds as the row moves on.
    int pairs = count / 2, cell = 2 * (int(slid.x / (2.0 * spacing) + 0.5) + index % pairs - pairs / 2) + index / pairs;
    uint key = scramble(cellKey(ivec2(cell, 1000.0 * nearness)) + seedKey());
    float along = (float(cell) + 0.5 + 0.6 * (random(key) - 0.5)) * spacing;
    return Slot(vec2(along, 0.0) - slid, along, key + 1u);
}
