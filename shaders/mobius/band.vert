// The band in rows of quads, from the far bend to the eye, so that near ones cover far ones.
#include "ride.glsl"

// Across the band, and along it in radians of the loop.
out vec2 place;
out vec3 sight, normal, laneHue;
flat out vec3 toSun;
flat out mat3 hues;

const int ROWS = 200, COLUMNS = 8;
// Leaves room for the glow of the rails.
const float OVERHANG = 1.12;

void main() {
    aim();
    vec2 corner = 0.5 + 0.5 * quadCorner();
    int order = gl_InstanceID / COLUMNS, row = ROWS / 2 + (order % 2 == 0 ? order / 2 : -1 - order / 2);
    float side = OVERHANG * (2.0 * (float(gl_InstanceID % COLUMNS) + corner.x) / float(COLUMNS) - 1.0);
    float angle = mix(FIRST, LAST, (float(row) + corner.y) / float(ROWS));
    vec3 position = bandPoint(angle, side);
    place = vec2(side, angle);
    sight = position - lens.eye;
    normal = cross(bandPoint(angle + 0.01, side) - position, bandAxes(angle)[0]);
    laneHue = hueLoop(1.0 - 0.85 * abs(side) + 0.12 * sin(2.0 * angle + 0.1 * now()));
    toSun = sunward();
    hues = colours();
    gl_Position = throughLens(position);
}
