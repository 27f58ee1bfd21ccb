// One drop's hump. It sags, is drawn out above into a tail, and is never quite round.
#include "field.glsl"

#stage vertex
// Two triangles for each drop, with room for the reach of its field.
#include "pane.glsl"

const vec2 CORNERS[6] = vec2[](vec2(-1, -1), vec2(1, -1), vec2(-1, 1), vec2(-1, 1), vec2(1, -1), vec2(1, 1));

out vec2 place;  // in radii
flat out float radius;
flat out float tail;
flat out vec2 lumps;

void main() {
    int number = gl_VertexID / 6;
    vec2 corner = CORNERS[gl_VertexID % 6], centre;
    lumps = 0.3 * (random2(uint(number)) - 0.5);
    if (number < RUNNERS) {
        Runner drop = runnerAt(number);
        centre = drop.at;
        radius = drop.radius;
        tail = 0.35 + min(4.5 * drop.speed, 1.3);
        lumps *= sin(14.0 * drop.at.y + vec2(0.0, 2.0));
    } else {
        int bead = number - RUNNERS, columns = textureSize(beads, 0).x;
        vec4 drop = texelFetch(beads, ivec2(bead % columns, bead / columns), 0);
        centre = drop.xy;
        radius = drop.z;
        tail = 12.0 * radius;
    }
    radius *= drop_size;
    place = REACH * corner * vec2(1.0, corner.y > 0.0 ? 1.0 + tail : 1.0);
    gl_Position = clipPosition(centre + radius * (place - vec2(wind * min(tail, 1.0) * place.y, 0.0)));
}

#stage fragment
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
