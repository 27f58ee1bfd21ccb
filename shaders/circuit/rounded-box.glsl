// A box with rounded edges and no underside, for the vertex shader of a pass with `grid`. Its top faces +z.
// The grid needs 8, 12, 16 ... columns and at least 3 rows.
#include "constants.glsl"
#include "grid-point.glsl"

struct BoxVertex {
    // From the middle of the underside.
    vec3 point;
    vec3 normal;
};

// `size` is half the length, half the width and the whole height. `corner` is the radius seen from above, and `bevel` that of the top's edge.
BoxVertex roundedBoxVertex(vec3 size, float corner, float bevel) {
    ivec2 vertex = gridVertex();
    int perCorner = saver_grid.x / 4, column = vertex.x % saver_grid.x, quarter = column / perCorner;
    float around = 0.25 * TAU * (float(quarter) + float(column - quarter * perCorner) / float(perCorner - 1));
    float rise = 0.25 * TAU * clamp(float(vertex.y - 1) / float(saver_grid.y - 2), 0.0, 1.0);
    vec2 outward = vec2(cos(around), sin(around)), side = vec2(quarter == 0 || quarter == 3 ? 1.0 : -1.0, quarter < 2 ? 1.0 : -1.0);
    vec3 normal = vec3(outward * cos(rise), sin(rise));
    vec3 point = vec3(side * (size.xy - corner) + outward * (corner - bevel), size.z - bevel) + bevel * normal;
    if (vertex.y == 0) point.z = 0.0;
    if (vertex.y == saver_grid.y) point.xy = vec2(0.0);
    return BoxVertex(point, normal);
}
