// The mark as one deep block, and the front that builds it up or eats it away.
#include "face.glsl"
#include "front.glsl"

#stage vertex
out vec2 place;
flat out vec2 origin, toUv;
flat out vec4 timing, edge;
flat out float scorch, depth, hasFace, isChanging;

// In seconds: how far grains stray from the front, how soft it is and how long it stays hot; then how hot.
vec4 edgeOf(int way) {
    if (way == SPARKS) return vec4(0.5, 0.1, 0.9, 4.0);
    if (way == SAND) return vec4(0.8, 0.02, 0.6, 0.4);
    if (way == BEAM) return vec4(0.0, 0.01, 0.8, 12.0);
    if (way == SMOKE) return vec4(0.0, 0.6, 0.5, 0.0);
    if (way == EMBERS) return vec4(0.02, 0.01, 0.25, 20.0);
    return vec4(0.0, 0.3, 0.1, 0.0);
}

void main() {
    Act act = thisAct();
    depth = wallDepth();
    place = quadCorner() * act.halfSize;
    vec2 back = (lens.eye.xy - place) * depth / lens.eye.z;
    place += quadCorner() * (0.01 + max(quadCorner() * back, 0.0));
    origin = act.front.origin;
    toUv = act.uvScale;
    timing = vec4(act.front.seconds, act.front.shift);
    edge = edgeOf(act.way);
    scorch = float(act.way == EMBERS);
    // pieces.frag then draws the face, and the sides go just before it does.
    hasFace = float(!isInPieces(act));
    timing.x += 0.6 * (1.0 - hasFace);
    isChanging = float(!isSettled(act));
    drawFace(act, place, vec3(place, 0.0), mat3(1.0));
    if (isHidden(act)) drawNothing();
}

#stage fragment
#include "hash.glsl"
#include "rolled.glsl"

in vec2 place;
flat in vec2 origin, toUv;
flat in vec4 timing, edge;
flat in float scorch, depth, hasFace, isChanging;

// Follows the ray through the block to `back` in u_logo. It gives how much of it is stopped, and at what share of the way.
vec2 sideAlong(vec2 back, float front) {
    float stride = length(back * vec2(textureSize(u_logo, 0))) / float(SIDE_STEPS);
    float coarse = max(floor(log2(stride + 0.01)), level), steepening = exp2(coarse - level);
    float most = front, sum = 0.0;
    for (int index = 1; index <= keepRolled(SIDE_STEPS, u_logo); index++) {
        sum += 1.0 - most;
        most = max(most, textureLod(u_logo, uv + back * float(index) / float(SIDE_STEPS), coarse).r);
    }
    return vec2(clamp((most - 0.5) * min(steepening, 3.0) + 0.5, 0.0, 1.0), (sum - 0.5 * most) / float(SIDE_STEPS));
}

vec3 lightOnSide(vec2 shift, float share) {
#if PLAIN
    vec2 outward = normalize(toEye.xy);
#else
    vec2 outward = -normalize(slopeFrom(markBeside(shift).a, shift) + 1e-4);
#endif
    float lit = max(dot(outward, normalize(toKey).xy), 0.0);
    vec3 metal = markHueAt(uv + shift, 4.0);
    vec3 light = metal * metal * (0.05 + 0.4 * lit * lit);
    return light + 0.03 * wallHue() * share + 0.15 * metal * rimLight(outward);
}

// How much of the block is there at a place. Near the front, its light is scorched and heated.
float throughFront(inout vec3 light, vec2 at, float face) {
    float absence = absenceAt(Front(origin, timing.xyz, timing.w), at);
    float softness = edge.y + abs(timing.y) * pixelSize() / size;
    // Grains are a pixel or two wide, or they would shimmer as the camera moves.
    vec2 grain = floor(place * size / max(0.003, 1.3 * pixelSize()));
    absence += edge.x * (random(cellKey(ivec2(grain))) - 0.5);

    float warmth = clamp(1.0 + absence / edge.z, 0.0, 1.0), heat = warmth * warmth * warmth;
    light *= 1.0 - 0.98 * scorch * smoothstep(-0.9, -0.3, absence);
    light += edge.w * heat * (markHue() + 0.15 * heat) * (0.2 + 0.8 * face);
    return 1.0 - smoothstep(-softness, softness, absence);
}

void main() {
    vec2 back = -toEye.xy / toEye.z * depth * toUv;
    vec4 mark = markBeside(vec2(0.0));
    float front = coverOf(mark);
    vec2 side = vec2(1.0, 0.0);
    vec3 light = vec3(0.0);
    if (front < 1.0) {
        side = sideAlong(back, front);
        if (max(side.x, front) == 0.0) discard;
        light = lightOnSide(side.y * back, side.y);
    }
    float cover = max(side.x, front);
    if (front > 0.0) light = mix(light, lightOnFace(mark), front * front / (cover * cover));

    float there = isChanging == 1.0 ? throughFront(light, place + side.y * back / toUv, front) : 1.0;
    fragColor = paint(light, there * (cover - front * (1.0 - hasFace)));
}
