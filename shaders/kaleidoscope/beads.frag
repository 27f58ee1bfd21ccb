// A few marbles, and many seed beads of glass or gold.
#include "piece.glsl"

#stage vertex
const int MARBLES = 16;

flat out int isGold;

void main() {
    isGold = int(gl_InstanceID >= MARBLES && gl_InstanceID % 2 == 0);
    drawPiece(5u, gl_InstanceID < MARBLES ? 0.058 : 0.017, vec2(1.0), 1.0);
}

#stage fragment
flat in int isGold;

void main() {
    vec3 normal = domeNormal(place), light = lensed(tint, normal);
#if FINE
    vec4 bubble = random4(cellKey(ivec2(floor(5.0 * place))) + uint(999.0 * traits.x));
    light += step(0.7, bubble.z) * normal.z * stripe(length(fract(5.0 * place) - 0.3 - 0.4 * bubble.xy) - 0.16 * bubble.w, 0.02, 10.0 * blur);
#endif
    float lit = max(dot(normal, vec3(toLamp, 0.68)), 0.0);
    if (isGold == 1) light = gold * (0.04 + 1.3 * lit * lit * lit * lit + highlights(normal));
    fragColor = laidInCell(light, 1.0 - length(place), 0.88);
}
