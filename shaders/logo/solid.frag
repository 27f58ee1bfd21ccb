// The mark in one piece, and the front that builds it up or eats it away.
#include "face.glsl"
#include "front.glsl"

#stage vertex
out vec2 place;
flat out vec2 origin;
flat out vec4 timing, edge;
flat out float scorch, outline;

// In seconds: how far grains stray from the front, how soft it is and how long it stays hot; then how hot.
vec4 edgeOf(int way) {
    if (way == SPARKS) return vec4(0.5, 0.1, 0.9, 4.0);
    if (way == SAND) return vec4(0.8, 0.02, 0.6, 0.4);
    if (way == BEAM) return vec4(0.0, 0.01, 0.8, 12.0);
    if (way == SMOKE) return vec4(0.0, 0.6, 0.5, 0.0);
    if (way == EMBERS) return vec4(0.02, 0.01, 0.25, 20.0);
    return vec4(0.0, 0.01, 0.1, 0.0);
}

void main() {
    Act act = thisAct();
    place = quadCorner() * (act.halfSize + 2.0 * THICKNESS);
    origin = act.front.origin;
    timing = vec4(act.front.seconds, act.front.shift);
    edge = edgeOf(act.way);
    scorch = float(act.way == EMBERS);
    outline = float(act.way == BEAM || act.way == EMBERS);
    bool isHidden = outline == 0.0 && (act.isLeaving ? cycleTime() > LEAVES_AT + SWEEP + 1.0 : cycleTime() < ARRIVES_AT - 1.0);
    drawFace(act, place, vec3(place, 0.0), mat3(1.0));
    if (isOver(act) || isInPieces(act) || isHidden) drawNothing();
}

#stage fragment
in vec2 place;
flat in vec2 origin;
flat in vec4 timing, edge;
flat in float scorch, outline;

void main() {
    vec4 mark = markBeside(vec2(0.0));
    if (mark.a == 0.0 && markBeside(backShift).r == 0.0) discard;
    Face face = faceOf(mark);
    float absence = absenceAt(Front(origin, timing.xyz, timing.w), place);
    float softness = edge.y + abs(timing.y) * pixelSize() / size;
    // Grains are a pixel or two wide, or they would shimmer as the mark drifts.
    vec2 grain = floor(place * size / max(0.003, 1.3 * pixelSize()));
    absence += edge.x * (random(cellKey(ivec2(grain))) - 0.5);
    float there = 1.0 - smoothstep(-softness, softness, absence);

    float warmth = clamp(1.0 + absence / edge.z, 0.0, 1.0), heat = warmth * warmth * warmth;
    vec3 light = face.light * (1.0 - 0.98 * scorch * smoothstep(-0.9, -0.3, absence));
    light += edge.w * heat * (face.ink + 0.15 * heat) * (0.2 + 0.8 * face.front);

    // Where it is cut or burnt, its outline glows on in the air for a while.
    float trace = outline * face.outline * (1.0 - there) * (1.0 - smoothstep(0.0, 2.8, absence));
    fragColor = paint(light, there * face.cover) + vec4(0.6 * trace * sqrt(face.ink), 0.0);
}
