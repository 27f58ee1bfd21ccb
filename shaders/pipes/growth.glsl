// Moves every head on by a cell at each whole step. See grid.glsl.
#include "aspect.glsl"
#include "grid.glsl"
#include "hash.glsl"

const vec4 NO_HEAD = vec4(-1.0, NO_DIRECTION, 0.0, 0.0);

// Half the size of the part of the grid that fills the screen.
vec3 space() { return min(vec3(4.3 * extent().x, 4.6 * extent().y, 2.0), 0.5 * vec3(GRID)); }

// A wide screen takes more to fill.
int activeHeads() { return min(int(float(pipes) * (1.0 + 0.5 * wideness())), HEADS); }

// Heads move at once, so each keeps clear of wherever those before it may go.
bool isFree(ivec3 cell, int head) {
    if (any(greaterThan(abs(cellCentre(cell)), space())) || cellState(cell).w > 0.0) return false;
    for (int other = 0; other < HEADS; other++) {
        int number = int(headState(other, 0).x);
        ivec3 gap = abs(numberedCell(max(number, 0)) - cell);
        if (number >= 0 && gap.x + gap.y + gap.z <= (other < head ? 1 : 0)) return false;
    }
    return true;
}

// Each head has its own stretch of the palette, so that all of it is on show.
vec4 newHead(int head, uint key) {
    // It starts at the top or the bottom, out of sight.
    vec3 start = (1.6 * random3(key) - 0.8) * space();
    start.y = (start.y < 0.0 ? -1.0 : 1.0) * (space().y - 0.5);
    ivec3 cell = ivec3(start + 0.5 * vec3(GRID));
    vec2 chance = random2(key + 1u);
    float pipeKey = 1.0 + floor(KEYS * (float(head) + chance.x) / float(activeHeads()));
    return isFree(cell, HEADS) ? vec4(cellNumber(cell), NO_DIRECTION, pipeKey, floor(25.0 + 50.0 * chance.y)) : NO_HEAD;
}

vec4 nextHead(int head) {
    vec4 own = headState(head, 0);
    int steps = int(clock().x);
    uint key = cellKey(ivec2(head, steps)) + seedKey();
    // Heads take turns to start, so that two never start in one cell.
    if (own.x < 0.0) return steps % activeHeads() == head ? newHead(head, key) : NO_HEAD;

    vec4 next = NO_HEAD;
    float best = -1.0;
    for (int direction = 0; direction < 6 && own.w > 0.0; direction++) {
        ivec3 cell = numberedCell(int(own.x)) + stride(direction);
        // Pipes lean towards the middle, or they would gather along the walls.
        float outward = dot(cellCentre(cell) / space(), vec3(stride(direction)));
        float score = 1.0 + random(key + 7u + uint(direction)) - (own.y == NO_DIRECTION ? 9.0 : 0.2) * outward;
        if (direction == int(own.y)) score = random(key) < turns + 0.5 * smoothstep(0.6, 1.0, outward) ? 0.0 : 3.0;
        if (score > best && isFree(cell, head)) {
            best = score;
            next = vec4(cellNumber(cell), direction, own.z, own.w - 1.0);
        }
    }
    return next;
}

vec4 nextCell(vec4 cell, float number) {
    for (int head = 0; head < HEADS; head++) {
        vec4 latest = headState(head, 0);
        if (latest.x == number) cell = vec4(clock().x, latest.y, NO_DIRECTION, latest.z);
        if (headState(head, 1).x == number) cell.z = latest.y;
    }
    return clock().x - cell.x > LIFE ? vec4(0.0) : cell;
}

// This texel after `steps` more steps, which is at most 1. `next` is nextHead() of its column.
vec4 grown(float steps, vec4 next) {
    ivec2 texel = ivec2(gl_FragCoord.xy);
    vec4 own = texelFetch(state, texel, 0);
    float share = clock().y + steps;
    if (texel.y == CLOCK_ROW) return vec4(clock().x + floor(share), fract(share), 0.0, 0.0);
    if (clock().x == 0.0) return texel.y < HEAD_ROW ? vec4(0.0) : NO_HEAD;
    if (share < 1.0) return own;
    if (texel.y < HEAD_ROW) return nextCell(own, float(texel.x + GRID.x * texel.y));
    return texel.y == HEAD_ROW ? next : headState(texel.x, texel.y - HEAD_ROW - 1);
}
