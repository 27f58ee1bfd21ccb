// The band in rows of quads, from the far side of the ring to the eye, so that near ones cover far ones.
#include "ride.glsl"

// Across the band, and along it in turns.
out vec2 place;
out vec3 position;
out vec3 normal;
flat out vec3 eye;
flat out mat3 hues;

const int ROWS = 150, COLUMNS = 6;
// Leaves room for the glow of the rails.
const float OVERHANG = 1.3;

void main() {
    aim();
    vec2 corner = 0.5 + 0.5 * quadCorner();
    int order = ROWS - 1 - gl_InstanceID / COLUMNS;
    float row = floor(ridden() / TAU * float(ROWS)) + float(order % 2 == 0 ? order / 2 : -1 - order / 2);
    place = vec2(OVERHANG * (2.0 * (float(gl_InstanceID % COLUMNS) + corner.x) / float(COLUMNS) - 1.0), (row + corner.y) / float(ROWS));
    float angle = TAU * place.y;
    position = bandPoint(angle, place.x);
    normal = cross(bandPoint(angle + 0.01, place.x) - position, bandAxes(angle)[0]);
    eye = lens.eye;
    hues = colours();
    gl_Position = throughLens(position);
}
