// Masts, yards and ropes, one quad each. They are dark against the fire, and glow where it has caught them.
#include "fire.glsl"

#stage vertex
// For each mast. After them come the bowsprit, its stays and the rail.
const int SPARS = 7, LIFTS = 8, STAYS = 4, SHROUDS = 22, RATLINES = 40;
const int FOR_A_MAST = SPARS + LIFTS + STAYS + SHROUDS + RATLINES;
const float ROPE = 0.0011;

// In pixels: how far across it this is, and its own radius.
out vec2 across;
out vec3 point;

struct Line {
    vec3 from, to;
    // At each end.
    vec2 radius;
};

Line rope(vec3 from, vec3 to) { return Line(from, to, vec2(ROPE)); }

// `aft` runs from 0 at the mast to 1 at the last shroud.
vec3 shroudFoot(int mast, float aft, float side) { return onHull(MASTS[mast].x / 0.9 - 0.02 - 0.17 * aft, 0.97, side); }

Line spar(int mast, int index) {
    if (index == 0) return Line(onMast(mast, 0.1), onMast(mast, MAST_HEIGHT), vec2(0.014, 0.003));
    if (index <= 4) return Line(onYard(mast, index, -1.08), onYard(mast, index, 1.08), vec2(0.0075 - 0.001 * float(index)));
    vec3 top = onMast(mast, YARDS[index - 4].x + 0.035), reach = vec3(0.11 - 0.012 * float(index), 0.0, 0.0);
    return Line(top - reach, top + 0.6 * reach, vec2(0.005));
}

Line mastLine(int mast, int index) {
    float side = float(index % 2 * 2 - 1);
    if (index < SPARS) return spar(mast, index);
    index -= SPARS;
    if (index < LIFTS) return rope(onYard(mast, 1 + index / 2, side), onMast(mast, YARDS[1 + index / 2].x + 0.13));
    index -= LIFTS;
    if (index < STAYS) {
        vec3 foot = mast == 2 ? mix(BOWSPRIT_FOOT, BOWSPRIT_TIP, 0.04 + 0.31 * float(index)) : onMast(min(mast + 1, 2), YARDS[index].x);
        return rope(onMast(mast, YARDS[index + 1].x), foot);
    }
    index -= STAYS;
    int pair = index / 2;
    vec3 top = onMast(mast, YARDS[1].x + 0.03);
    if (index < SHROUDS) return rope(shroudFoot(mast, float(pair) / 5.0, side), pair < 6 ? top : onMast(mast, 0.14 * float(pair) + 0.1));
    float up = float((index - SHROUDS) / 2 + 1) / float(RATLINES / 2 + 2);
    return Line(mix(shroudFoot(mast, 0.0, side), top, up), mix(shroudFoot(mast, 1.0, side), top, up), vec2(0.7 * ROPE));
}

Line deckLine(int index) {
    vec3 striker = vec3(1.17, 0.22, 0.0), gaff = vec3(-0.95, 0.78, 0.0), boom = vec3(-1.08, 0.37, 0.0);
    if (index == 0) return Line(BOWSPRIT_FOOT, BOWSPRIT_TIP, vec2(0.014, 0.003));
    if (index == 1) return Line(mix(BOWSPRIT_FOOT, BOWSPRIT_TIP, 0.56), striker, vec2(0.003));
    if (index < 4) return rope(striker, index == 2 ? BOWSPRIT_TIP : onHull(1.0, 0.5, 0.0));
    if (index < 6) return Line(onMast(0, index == 4 ? 0.62 : 0.36), index == 4 ? gaff : boom, vec2(0.006, 0.003));
    if (index < 8) return rope(gaff, index == 6 ? boom : onMast(0, 1.2));
    // The posts and the top of the rail, in turn.
    float along = float(index / 2 - 4) / 38.0 - 0.98;
    vec3 post = onHull(along, 1.12, 1.0);
    return Line(post, index % 2 == 0 ? onHull(along, 0.95, 1.0) : onHull(along + 1.0 / 38.0, 1.12, 1.0), vec2(0.002));
}

void main() {
    begin();
    Line line = deckLine(gl_InstanceID - 3 * FOR_A_MAST);
    if (gl_InstanceID < 3 * FOR_A_MAST) line = mastLine(gl_InstanceID / FOR_A_MAST, gl_InstanceID % FOR_A_MAST);
    vec2 corner = quadCorner(), heading = normalize(project(afloat(line.to)).point - project(afloat(line.from)).point + 1e-6);
    point = afloat(corner.x < 0.0 ? line.from : line.to);
    Projected seen = project(point);
    float radius = (corner.x < 0.0 ? line.radius.x : line.radius.y) * seen.scale / pixelSize();
    across = vec2(corner.y * (radius + 0.6), radius);
    gl_Position = clipPosition(seen.point + across.x * pixelSize() * vec2(-heading.y, heading.x));
}

#stage fragment
#include "covering.glsl"

in vec2 across;
in vec3 point;

void main() {
    float caught = smoothstep(0.55, 0.75, textureLod(mist, 1.3 * point.xy - vec2(0.0, 0.01 * time), 0.0).w);
    float rim = min(abs(across.x) / (across.y + 0.5), 1.0), lit = bell((point.xy - vec2(0.0, 0.4)) / 1.3);
    vec3 light = hues[1] * lit * (0.004 + 0.06 * rim * rim) + glowOf(1.3 * caught * lit + 0.1 * textureLod(blaze, screenPlace(), 0.0).a);
    fragColor = covering(light, stripe(across.x, across.y, 1.2));
}
