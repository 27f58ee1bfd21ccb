// Rods with white threads twisted through them.
#include "piece.glsl"

#stage vertex
void main() { drawPiece(2u, 0.024, vec2(7.0, 1.0), 0.5); }

#stage fragment
void main() {
    vec2 p = vec2(sign(place.x) * max(abs(place.x) - 6.0, 0.0), place.y);
    vec3 normal = domeNormal(p);
    float thread = smoothstep(0.5, 0.9, sin(0.12 * bands * (swirl * place.x + 1.6 * p.y / (0.6 + normal.z)))) * bell(3.0 * blur);
    fragColor = laidInCell(lensed(mix(tint, vec3(1.0), 0.8 * thread), normal), 1.0 - length(p), 0.93);
}
