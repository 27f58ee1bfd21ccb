// One drop's hump. It sags, is drawn out above into a tail, and is never quite round.
#include "field.glsl"

in vec2 place;
flat in float radius;
flat in float tail;
flat in vec2 lumps;

void main() {
    vec2 p = place;
    float above = max(p.y, 0.0) / (1.0 + tail);
    p.y = min(p.y, 0.0) + above;
    p.x *= 1.0 + 0.6 * tail * above * above;
    p *= 1.0 + abs(dot(lumps, vec2(p.x * p.y, p.x * p.x - 0.5 * p.y)));
    float hump = max(1.0 - dot(p, p) / (REACH * REACH), 0.0);
    fragColor = hump * hump * hump * vec4(p, 1.0, radius);
}
