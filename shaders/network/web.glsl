// An endless web on rolling ground, of which the rows in front of the eye are drawn.
#include "hash.glsl"
#include "project.glsl"
#include "roles.glsl"
#include "tints.glsl"

const ivec2 GRID = ivec2(20, 18);
// Rows a second.
const float PACE = 0.13;
// A signal crosses this many cells a second, and the next follows after this many seconds.
const float SIGNAL_SPEED = 1.1, SIGNAL_PERIOD = 6.5;

struct Node {
    vec3 place;
    // From 0 to 1. A few are hubs.
    float rank;
    // Counts the signals that have reached it.
    float signals;
    // Fades in the distance and at the edges of the grid.
    float presence;
};

float travelled() { return PACE * now(); }

void aim() {
    float phase = now() + 400.0 * u_seed;
    vec3 eye = vec3(0.8 * sin(0.04 * phase), 3.0, 0.0);
    // The grid is only so wide, so a very wide screen sees it closer.
    float power = 2.1 * max(1.0, 0.5 * extent().x);
    lens = lensAt(eye, vec3(0.0, 0.3 - 0.5 * (extent().y - 1.0), 5.6), 0.14 * sin(0.031 * phase), power, 0.042 * defocus);
    lens.focus += 0.6 * sin(0.09 * phase) - 0.3;
}

ivec2 cellAt(int index) { return ivec2(index % GRID.x - GRID.x / 2, index / GRID.x + int(travelled())); }

Node nodeAt(ivec2 cell) {
    uint key = cellKey(cell) + seedKey();
    vec4 chance = random4(key);
    vec2 home = vec2(cell) + 0.75 * (chance.xy - 0.5) + vec2(0.5 * float(cell.y & 1), 0.0);
    vec2 ground = home + 0.12 * sin(now() * (0.2 + 0.2 * chance.zw) + 9.0 * chance.yx);
    float swell = 0.55 * sin(0.5 * ground.x + 0.21 * ground.y + 9.0 * u_seed) + 0.4 * sin(0.47 * ground.y - 0.23 * ground.x + 0.1 * now());
    vec3 place = vec3(0.8 * ground.x, hills * swell + 0.7 * (chance.z - 0.5), 0.75 * (ground.y - travelled()) + 1.3);

    float lag = home.y * 0.6 + 3.5 * sin(0.27 * home.x + 20.0 * u_seed + 0.15 * home.y) + 1.2 * chance.z;
    float row = float(cell.y) - travelled();
    float presence = (1.0 - smoothstep(4.0, float(GRID.y - 1), row)) * smoothstep(-1.0, 0.5, row);
    presence *= 1.0 - smoothstep(6.5, 10.0, abs(float(cell.x)));
    return Node(place, pow(chance.w + 0.001, 5.0), (now() + lag / SIGNAL_SPEED) / SIGNAL_PERIOD, presence);
}

// Rises as a signal arrives, and dies away.
float excitement(Node node) {
    float since = fract(node.signals) * SIGNAL_PERIOD;
    return smoothstep(0.0, 0.2, since) * exp(-1.3 * since);
}

vec3 restingHue() { return themed(tints(0.5, 0.275, 0.03)[2], accentHue()); }
vec3 signalHue() { return themed(tints(0.5, 0.32, 0.04)[0] + 0.08, secondAccentHue()); }
