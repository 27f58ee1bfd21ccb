// Chips of streaky sheet glass, with gilded edges.
#include "piece.glsl"

#stage vertex
void main() { drawPiece(1u, 0.18, vec2(0.95, 0.7), 0.0); }

#stage fragment
void main() {
    vec3 sides = vec3(0.3 + 0.25 * traits.x - place.y, 0.5 - dot(place, vec2(0.8, -0.6)), 0.35 + 0.2 * traits.y + dot(place, vec2(0.6, 0.8)));
    float inset = min(min(min(sides.x, sides.y), sides.z), 0.95 - length(place * vec2(1.0, 1.36)));
    float ripple = length(place - vec2(0.8, traits.z)) + 0.12 * swirl * sin(5.0 * place.y + 9.0 * traits.x);
    float streaks = sin(bands * ripple * ripple) * bell(0.4 * bands * blur);
    vec3 light = throughGlass(tint, max(0.4 + 0.1 * streaks + 0.6 * dot(place, toLamp) + 0.9 * bell(inset * 9.0), 0.08));
    fragColor = laidInCell(light + 1.2 * gold * stripe(inset - 0.015, 0.012, 2.0 * blur), inset, 0.7);
}
