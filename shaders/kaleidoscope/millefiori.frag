// Slices of a cane with a flower in it, under domes of clear glass.
#include "piece.glsl"

#stage vertex
void main() { drawPiece(3u, 0.075, vec2(1.0), 0.7); }

#stage fragment
void main() {
    vec3 normal = domeNormal(place);
    float radius = length(place), seen = radius / (0.75 + 0.45 * normal.z);
    float petals = cos(floor(6.0 + 7.0 * traits.x) * (atan(place.y, place.x) + 0.25 * swirl * seen * traits.y));
    float ring = seen * (1.0 + 0.16 * petals), white = smoothstep(0.45 - 9.0 * blur, 0.45 + 9.0 * blur, sin(0.55 * bands * ring));
    vec3 colour = mix(secondTint, tint, smoothstep(0.46, 0.5, ring));
    fragColor = laidInCell(lensed(mix(colour, vec3(1.0, 0.95, 0.85), 0.8 * white * smoothstep(0.8, 0.72, ring)), normal), 1.0 - radius, 1.0);
}
