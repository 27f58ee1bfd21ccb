// The surface of a part, from the curves that curves.frag stored.
#include "constants.glsl"

struct Surface {
    vec3 point, normal;
    // Of the whole part, and its greater radius.
    float area, radius;
};

// `place` runs from 0 to 1 along the part and round it.
Surface tubeAt(int part, vec2 place) {
    float last = float(textureSize(centres, 0).x - 1), along = min(place.x, 0.9999) * last;
    ivec2 texel = ivec2(along, part);
    vec3 from = texelFetch(centres, texel, 0).xyz, run = texelFetch(centres, texel + ivec2(1, 0), 0).xyz - from + 1e-6;
    vec2 size = texelFetch(sizes, texel, 0).xy, turn = vec2(cos(TAU * place.y), sin(TAU * place.y));
    // A round part may be upright, so it is squared to a direction that none runs in.
    vec3 across = normalize(cross(run, size.x == size.y ? vec3(0.7, -0.15, 0.7) : vec3(0.0, 1.0, 0.0))), up = normalize(cross(across, run));
    vec3 point = from + fract(along) * run + size.x * turn.x * across + size.y * turn.y * up;
    vec3 normal = normalize((size.y + 1e-4) * turn.x * across + (size.x + 1e-4) * turn.y * up);
    return Surface(point, normal, PI * (size.x + size.y) * length(run) * last, max(size.x, size.y));
}
