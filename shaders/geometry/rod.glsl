// The edges, as polished rods.

#stage vertex
#include "solids.glsl"

// In view units: the distance across the rod, past its start, and past its end.
out vec3 place;
out float radius;
out vec3 point;
flat out vec2 heading;
flat out float opacity;
flat out float inner;
flat out mat3 hues;

const vec3 ROD_RADII = vec3(0.013, 0.008, 0.005);

// Above 0 where this face of the cell is turned towards the eye.
float facing(Cell cell, int face) { return dot(cell.axes[face % 3], normalize(lens.eye - cell.vertex)); }

void drawRod(int edge) {
    aim();
    int side = edge % 3;
    Cell cell = cellOfEdge(edge);
    vec3 other = neighbour(cell, side);
    vec2 quad = quadCorner(), from = project(cell.vertex).point, to = project(other).point;
    point = quad.x < 0.0 ? cell.vertex : other;

    float span = distance(from, to);
    heading = (to - from) / max(span, 1e-6);
    radius = ROD_RADII[cell.shell] * project(point).scale;
    float reach = radius + pixelSize(), along = max(quad.x, 0.0) * span + quad.x * reach;
    place = vec3(quad.y * reach, along, along - span);
    // Inner rods glow with the flame.
    inner = float(min(cell.shell, 1));
    opacity = smoothstep(0.0, 0.01, span);
    if (cell.shell == 0) opacity *= smoothstep(-0.1, 0.0, max(facing(cell, side + 1), facing(cell, side + 2)));
    hues = mat3(shade(0.33), shade(0.67), shade(1.0));
    gl_Position = clipPosition(from + along * heading + place.x * vec2(-heading.y, heading.x));
    if (cell.shell >= solids || opacity == 0.0) gl_Position = NOWHERE;
}

#stage fragment
#include "covering.glsl"
#include "falloff.glsl"
#include "view.glsl"

in vec3 place;
in float radius;
in vec3 point;
flat in vec2 heading;
flat in float opacity;
flat in float inner;
flat in mat3 hues;

vec4 rod() {
    vec2 offset = place.x * vec2(-heading.y, heading.x) + (min(place.y, 0.0) + max(place.z, 0.0)) * heading;
    float cover = stripe(length(offset), radius, 1.2 * pixelSize());
    // Shading is flattened on a rod too thin to show it.
    vec2 tilt = offset / (radius + pixelSize());
    vec3 normal = vec3(tilt, sqrt(max(1.0 - dot(tilt, tilt), 0.0))), outward = normalize(point);

    float key = max(dot(normal, vec3(-0.5, 0.62, 0.6)), 0.0);
    float sheen = bell(1.5 * distance(outward, vec3(-0.45, 0.55, 0.7))) + 0.5 * bell(2.5 * distance(outward, vec3(0.75, -0.4, 0.5)));
    key *= key;
    vec3 light = hues[2] * (0.02 + key * (0.3 + 3.0 * sheen)) + 3.0 * sheen * key * key * key;
    light += hues[0] * 0.3 * pow(max(dot(tilt, vec2(0.7, -0.7)), 0.0), 3.0);
    light = mix(light, (hues[2] + 0.02) * (1.0 + 5.0 * smoothstep(-0.9, 1.0, outward.z)), inner);
    return covering(light, opacity * cover);
}
