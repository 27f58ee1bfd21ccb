// Cut gems in gold settings.
#include "piece.glsl"

#stage vertex
void main() { drawPiece(4u, 0.095, vec2(0.92), 0.9); }

#stage fragment
// Reflects a point into a sixteenth of the plane. `side` is the direction of the octagon's side that it faces.
vec2 intoOctant(vec2 p, out vec2 side) {
    vec2 size = abs(p), sorted = vec2(max(size.x, size.y), min(size.x, size.y));
    bool isDiagonal = sorted.y > 0.41421 * sorted.x;
    side = sign(p) * (isDiagonal ? vec2(0.70711) : step(size.yx, size));
    return isDiagonal ? 0.70711 * vec2(sorted.x + sorted.y, sorted.x - sorted.y) : sorted;
}

// A brilliant: through each facet of the crown, another part of the pavilion shows.
void main() {
    vec2 side, below, p = intoOctant(place, side);
    float table = p.x - 0.48, star = dot(p - vec2(0.48, 0.2), vec2(0.62, 0.78)), girdle = dot(p - vec2(0.74, 0.0), vec2(0.9, -0.43));
    float slope = table < 0.0 ? 0.0 : girdle > 0.0 ? 0.85 : star < 0.0 ? 0.3 : 0.55;
    vec2 tilt = slope * side + 0.25 * vec2(sin(traits.w), cos(traits.w));
    vec2 seen = intoOctant(place - 0.75 * tilt, below);
    float phase = dot(below, vec2(4.3, 2.9)) + dot(tilt, vec2(5.0, -4.0)) + traits.w + 2.2 * smoothstep(-blur, blur, seen.x - 2.2 * seen.y - 0.2);
    float flash = 0.5 + 0.5 * sin(phase);
    vec3 colour = traits.x < 0.1 ? mix(tint, vec3(1.0), 0.5) : tint;
    vec3 light = throughGlass(colour, 0.06 + 2.1 * flash * flash * flash * flash + 0.3 * seen.x);
#if FINE
    light *= 1.0 + 0.35 * sin(3.0 * phase + 9.0 * seen.y + vec3(0.0, 2.1, 4.2));
#endif
    float fromEdge = table < 0.0 ? -table : min(table, min(abs(star), abs(girdle)));
    light += (colour + 0.15) * 0.35 * stripe(fromEdge, 0.008, 2.0 * blur) + 1.6 * bell((tilt - toLamp) * 5.0);
    float inset = 0.92 - p.x;
    fragColor = laidInCell(mix(light, gold * (0.12 + bell(1.3 * (side - toLamp))), smoothstep(blur, -blur, inset - 0.07)), inset, 0.96);
}
