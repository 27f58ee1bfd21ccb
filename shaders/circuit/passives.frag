// Resistors and ceramic capacitors, with a fillet of solder at each end.
#include "studio.glsl"

#stage vertex
#include "rounded-box.glsl"

out vec3 point, normal;
flat out vec3 size;
flat out vec2 lengthwise;

const int PARTS = 24;

void main() {
    ivec2 tile = tileNumber(gl_InstanceID / PARTS, 0.5);
    // The twelve cells round the block's edge, three to a side.
    int index = gl_InstanceID % PARTS / 2, along = index % 3, edge = index / 3;
    ivec2 number = edge == 0 ? ivec2(along - 2, -2) : edge == 1 ? ivec2(1, along - 2) : edge == 2 ? ivec2(1 - along, 1) : ivec2(-2, 1 - along);
    Cell cell = cellIn(chipOn(tile).key, number);
    BoxVertex vertex = roundedBoxVertex(cell.size, 0.05, 0.05);
    if (vertex.point.z == 0.0) vertex.point.x *= 1.4;

    lengthwise = cell.isTurned ? vec2(0.0, 1.0) : vec2(1.0, 0.0);
    mat3 axes = mat3(mat2(lengthwise, -lengthwise.y, lengthwise.x));
    point = vertex.point;
    normal = axes * vertex.normal;
    size = cell.size;
    vec3 placed = axes * (point + vec3(0.0, (gl_InstanceID & 1) == 0 ? PAIR_OFFSET : -PAIR_OFFSET, 0.0));
    placeVertex(tile, vec3(0.5 * TILE + CELL * (vec2(number) + 0.5), 0.0) + (cell.hasParts ? placed : vec3(0.0)));
}

#stage fragment
in vec3 point, normal;
flat in vec3 size;
flat in vec2 lengthwise;

void main() {
    float tinned = smoothstep(-0.01, 0.01, abs(point.x) - 0.6 * size.x), low = 1.0 - point.z / size.z;
    vec2 rough = textureLod(grain, 0.1 * (point.xy + point.z), 0.0).xy - 0.5;
    // The solder curves out to lie flat on the pad, and domes on top.
    vec3 fillet = vec3(lengthwise * (point.x - 0.8 * size.x * sign(point.x)) * 1.5 + 0.5 * rough, 2.0 * low * low);
    vec3 body = size.z > 0.3 ? 0.24 * GOLD + 0.02 * WHITE : 0.012 * WHITE;
    vec3 light = surfaceLight(mix(body, 0.85 * WHITE, tinned), normalize(normal + tinned * fillet), 0.85 * tinned, 0.4);
    writeLight(light * (1.0 - 0.5 * low));
}
