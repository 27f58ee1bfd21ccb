// The blocks over a bay: one on its pillar, two lintels and the slabs. Only the three faces towards the eye are drawn.
#include "stone.glsl"

#stage vertex
void main() {
    ivec2 bay = drawnBay(gl_InstanceID);
    int block = gl_VertexID / 18, face = gl_VertexID / 6 % 3, vertex = gl_VertexID % 6;
    const float HALF = LINTEL_HALF_WIDTH, SLAB = BAY / float(SLABS);
    vec3 low = vec3(-HALF, RIM - 0.1, -HALF), high = vec3(HALF, LINTEL, HALF);
    if (block == 1) low = vec3(-HALF, LINTEL, 0.0), high = vec3(HALF, ROOF, BAY);
    if (block == 2) low = vec3(HALF, LINTEL, -HALF), high = vec3(BAY - HALF, ROOF, HALF);
    if (block > 2) low = vec3(0.0, ROOF, SLAB * float(block - 3)), high = low + vec3(BAY, 0.5, SLAB);
    if (block == 2 ? !isInside(bay) : block > 2 && !hasSlab(bay, block - 3)) high = low;

    vec3 origin = vec3(pillarPlace(bay), 0.0).xzy, facing = step(origin + 0.5 * (low + high), eye());
    vec3 axis = vec3(equal(ivec3(face), ivec3(0, 1, 2)));
    vec3 along = face == 0 || (face == 1 && block == 1) ? vec3(0.0, 0.0, 1.0) : vec3(1.0, 0.0, 0.0), up = 1.0 - axis - along;
    vec2 corner = vec2(vertex & 1, vertex >= 2 && vertex != 3);
    vec3 point = origin + mix(low, high, axis * facing + along * corner.x + up * corner.y);
    vec2 metres = vec2(dot(point, along) * 18.0 * STRIP.x / PERIOD, corner.y * dot(high - low, up) + (face == 1 && block > 2 ? 3.0 : 0.0));
    drawStone(point, mat3(along, up, axis * (2.0 * facing - 1.0)), reliefUv(metres, ROOF_STRIP), 0.7 - 0.3 * (point.y - LINTEL));
}
