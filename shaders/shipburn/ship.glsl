// The ship's measurements, and the camera. The bow points along x, and the water is at y = 0.
#include "framing.glsl"
#include "project.glsl"
#include "rotate.glsl"

// Each mast's place along the keel, and its size.
const vec2 MASTS[3] = vec2[](vec2(-0.52, 0.8), vec2(0.0, 1.0), vec2(0.52, 0.9));
// The height and the half length of the main mast's yards, after those of the lowest sail's foot.
const vec2 YARDS[5] = vec2[](vec2(0.33, 0.3), vec2(0.63, 0.3), vec2(0.95, 0.235), vec2(1.2, 0.17), vec2(1.39, 0.115));
const float MAST_HEIGHT = 1.53;
// The yards are braced round to this direction.
const vec3 BRACED = vec3(0.8, 0.0, -0.6);
const vec3 BOWSPRIT_FOOT = vec3(0.8, 0.22, 0.0), BOWSPRIT_TIP = vec3(1.42, 0.44, 0.0);

void aim() {
    lens = framedLens(vec2(aside * (1.0 - uprightness()), 0.0), 1.0 - 0.12 * uprightness(), 0.0);
    // Framing tilts the horizon.
    lens.axes = lensAt(vec3(0.0), lens.axes[2], 0.0, 1.0, 0.0).axes;
}

// She is down by the stern, and rolls with the swell.
vec3 afloat(vec3 point) {
    point.yz = rotate(0.05 + 0.035 * swell * sin(0.37 * now())) * point.yz;
    point.xy = rotate(0.045 + 0.014 * swell * sin(0.29 * now())) * point.xy;
    return point;
}

vec3 onMast(int mast, float height) { return vec3(MASTS[mast].x - 0.03 * height, 0.12 + (height - 0.12) * MASTS[mast].y, 0.0); }

// `across` runs from -1 to 1.
vec3 onYard(int mast, int yard, float across) { return onMast(mast, YARDS[yard].x) + across * YARDS[yard].y * MASTS[mast].y * BRACED; }

// `along` runs from -1 at the stern to 1 at the stem, and `up` from 0 under the water to 1 at the rail.
vec3 onHull(float along, float up, float side) {
    float rail = 0.17 + 0.07 * along * along + 0.06 * smoothstep(0.1, 1.0, -along);
    float beam = 0.17 * sqrt(max(1.0 - pow(abs(along), along < 0.0 ? 10.0 : 3.0), 0.0)) * (0.75 + up * (0.9 - 0.7 * up));
    return vec3(along * (0.74 + 0.17 * up * mix(1.0, up, 0.5 + 0.5 * along)), mix(-0.07, rail, up), side * beam);
}

// Where a point of the view falls on an upright sheet through the ship, which faces the camera.
vec2 onSheet(vec2 point) { return (point - project(vec3(0.0)).point) / project(vec3(0.0, 0.5, 0.0)).scale; }

// The horizon's height in the view.
float horizon() { return -lens.power * lens.axes[2].y / lens.axes[1].y; }

#stage vertex
// Covers the screen above the horizon for a `side` of 1, or below it for -1, and gives the vertex as a point of the view.
vec2 coverSide(float side, float overlap) {
    vec2 point = quadCorner() * extent() / u_zoom_scale;
    if (quadCorner().y != side) point.y = horizon() - side * overlap;
    return point;
}
