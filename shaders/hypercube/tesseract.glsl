// A cube of four dimensions, seen in perspective along w. It floats over wet stone, with a low sun behind it.
#include "framing.glsl"
#include "project.glsl"
#include "rotate.glsl"

const float FLOOR = -2.0;
const int EDGES = 32, FACES = 24;

void aim() {
    lens = framedLens(aside * (1.0 - 0.85 * uprightness()), 1.0, 0.035);
    // Framing tilts the horizon.
    lens.axes = lensAt(vec3(0.0), lens.axes[2], 0.0, 1.0, 0.0).axes;
    // The near side is sharp.
    lens.focus -= 0.7;
}

// Where the sun is in the view.
vec2 sunPoint() { return project(vec3(0.0)).point + sun * vec2(1.0 - 0.4 * uprightness(), 1.0); }

// Turned as it was this many seconds ago.
vec4 turned(vec4 point, float ago) {
    float time = now() - ago + 100.0 * u_seed;
    point.xw = rotate(0.11 * time) * point.xw;
    point.zw = rotate(0.25 * sin(0.067 * time)) * point.zw;
    point.yz = rotate(0.035 * time) * point.yz;
    point.xz = rotate(0.023 * time) * point.xz;
    return point;
}

// A corner in space, with its w. The bits of the index are its signs.
vec4 cornerAt(int index, float ago) {
    vec4 point = turned(vec4(ivec4(index) >> ivec4(0, 1, 2, 3) & 1) * 2.0 - 1.0, ago);
    float range = 3.3 / perspective;
    return vec4(point.xyz * (range - 0.65) / (range - point.w), point.w);
}

// The corner at one end, 0 or 1, of an edge: they run along each axis from each corner of a cube.
int edgeEnd(int edge, int end) {
    int ring = edge % 8 * 2 + end, axis = edge / 8;
    return (ring << axis | ring >> (4 - axis)) & 15;
}

// The two axes that a face spans, then the two that it is set off along.
const ivec4 AXES[6] = ivec4[](ivec4(0, 1, 2, 3), ivec4(0, 2, 1, 3), ivec4(0, 3, 1, 2), ivec4(1, 2, 0, 3),
                              ivec4(1, 3, 0, 2), ivec4(2, 3, 0, 1));

// `side` is -1 or 1 each way.
int faceCorner(int face, vec2 side) {
    ivec4 bits = ivec4(side.x > 0.0, side.y > 0.0, face & 1, face >> 1 & 1) << AXES[face / 4];
    return bits.x + bits.y + bits.z + bits.w;
}

vec3 inFloor(vec3 point) { return vec3(point.x, 2.0 * FLOOR - point.y, point.z); }
