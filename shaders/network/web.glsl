// The nodes from nodes.frag, the links between them, and the lens. For vertex shaders.
#include "hues.glsl"
#include "layout.glsl"

const int NODES = GRID.x * GRID.y, LINKS = 3 * NODES;

// The radius of the blur at infinity, for a web that is one unit away.
const float APERTURE = 0.4;

const vec4 HIDDEN = vec4(0.0, 0.0, 2.0, 1.0);

// A node, or a place on a link.
struct Node {
    // Its point in the view is xy over z, which is its depth.
    vec3 place;
    // From 0 to 1. A few are hubs.
    float rank;
    // Counts the signals that have reached it.
    float signals;
    // Fades at the ends of the grid.
    float presence;
};

ivec2 cellAt(int index) { return ivec2(index % GRID.x, index / GRID.x); }

Node nodeAt(ivec2 cell) {
    vec4 state = texelFetch(nodes, cell + ivec2(0, GRID.y), 0);
    return Node(texelFetch(nodes, cell, 0).xyz, state.x, state.y, state.z);
}

float radiusOf(Node node) { return 0.14 + 0.24 * node.rank; }

vec2 pointOf(vec3 place) { return place.xy / max(place.z, 0.3); }

// Fades what comes too near the eye.
float shown(Node node) { return node.presence * smoothstep(0.25, 0.5, node.place.z / range); }

float blurOf(vec3 place) { return defocus * min(APERTURE * max(abs(1.0 / (0.95 * range) - 1.0 / place.z) - 0.09 / range, 0.0), 0.07); }

// Rises as a signal arrives, and dies away.
float excitement(float signals) {
    float since = fract(signals);
    return smoothstep(0.0, 0.025, since) * bell(9.0 * since) * (1.0 - since);
}

// Dew is brightest where it is seen against the sun.
vec3 daylightAt(vec2 point) {
    return daylight * (0.7 * shadeHue() + 0.22 + (sunHue() + 0.1) * 2.2 * bell(0.7 * (point - sunPoint())));
}

struct Link {
    Node from, to;
    uint key;
    bool exists;
};

// Each node has a link along the strip, and two to the next row. Those at the strip's edges hold it up, and are never missing.
Link linkAt(int index) {
    ivec2 cell = cellAt(index / 3);
    int way = index % 3;
    ivec2 other = cell + (way == 0 ? ivec2(1, 0) : ivec2((cell.y & 1) + way - 2, 1));
    uint key = scramble(keyOf(cell) + uint(way + 1));
    // A node's three chances are evenly spread, so it is seldom left hanging by nothing.
    float chance = fract(random(keyOf(cell)) + float(way) / 3.0);
    bool isEdge = way == 0 && cell.y % (GRID.y - 1) == 0;
    ivec2 inGrid = clamp(other, ivec2(0), GRID - 1);
    return Link(nodeAt(cell), nodeAt(inGrid), key, other == inGrid && (isEdge || chance < links));
}

// The dew's weight makes it sag.
Node placeOn(Link link, float share) {
    vec3 run = link.to.place - link.from.place, place = link.from.place + share * run;
    place.y -= (0.1 + 0.45 * random(link.key + 1u)) * abs(run.x) * share * (1.0 - share);
    return Node(place, 0.0, mix(link.from.signals, link.to.signals, share), mix(link.from.presence, link.to.presence, share));
}

// Each signal takes only some of the links.
float excitementOn(Link link, Node node) { return excitement(node.signals) * step(0.4, random(link.key + uint(int(node.signals + 64.0)))); }
