// A cube of four dimensions, seen in perspective first along w and then through the lens.
#include "project.glsl"
#include "roles.glsl"
#include "rotate.glsl"
#include "tints.glsl"

// How far along w it is seen from. Its corners are 2 from its middle.
float wRange() { return 3.3 / perspective; }

void aim() {
    float phase = now() + 300.0 * u_seed;
    vec3 target = 0.4 * sin(vec3(0.041, 0.057, 0.033) * phase) * vec3(1.0, 0.4, 1.0);
    lens = lensAt(orbit(0.06 * phase, 0.3 + 0.2 * sin(0.045 * phase), 5.6), target, 0.2 * sin(0.03 * phase), 2.3, 0.03);
    lens.focus -= 1.0;
}

// Turned as it was this many seconds ago.
vec4 turned(vec4 point, float ago) {
    float time = now() - ago + 100.0 * u_seed;
    point.xw = rotate(0.21 * time) * point.xw;
    point.yz = rotate(0.05 * time) * point.yz;
    point.zw = rotate(0.25 * sin(0.067 * time)) * point.zw;
    return point;
}

// The bits of the index are the signs.
vec4 corner(int index) { return vec4(ivec4(index) >> ivec4(0, 1, 2, 3) & 1) * 2.0 - 1.0; }

// One end, 0 or 1, of one of the 32 edges: they run along each axis from each corner of a cube.
vec4 edgeEnd(int edge, float end, float ago) {
    int ring = edge % 8 * 2 + int(end), axis = edge / 8;
    return turned(corner(ring << axis | ring >> (4 - axis)), ago);
}

float swell(vec4 point) { return (wRange() - 0.6) / (wRange() - point.w); }
vec3 shadowOf(vec4 point) { return point.xyz * swell(point); }

// From 0 for what is far along w to 1 for what is near.
vec3 shade(float place) { return themed(tints(mix(0.42, 0.18, place), 0.0, 0.03)[1], accentsHue(1.0 - place)); }

// Colour shows the fourth dimension.
vec3 hueAt(vec4 point) { return shade(0.5 + 0.6 * clamp(point.w, -1.0, 1.0)); }
