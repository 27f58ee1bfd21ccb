// The mark cut up: into shards that tumble through the air, or tiles that flip over in a wave.
#include "face.glsl"

#stage vertex
#include "constants.glsl"

// At most.
const int PIECES = 260;
const float BORDER = 0.036;

// The distance to each of a piece's edges, as a share of the way across.
out vec4 inset;
flat out float looseness, crack, plate, fade;

mat3 turnAbout(vec3 axis, float angle) {
    mat3 across = mat3(0.0, axis.z, -axis.y, -axis.z, 0.0, axis.x, axis.y, -axis.x, 0.0);
    return mat3(1.0) + sin(angle) * across + (1.0 - cos(angle)) * across * across;
}

// Columns and rows of nearly square cells, at most `count` in all.
ivec2 gridOf(vec2 halfSize, int count) {
    int rows = clamp(int(sqrt(float(count) * halfSize.y / halfSize.x)), 1, count);
    return ivec2(clamp(int(float(rows) * halfSize.x / halfSize.y + 0.5), 1, count / rows), rows);
}

// A node of the grid, pushed aside by up to `jitter` cells. Those on the border stay on it.
vec2 nodeAt(Act act, ivec2 grid, ivec2 node, float jitter) {
    vec2 isInner = vec2(notEqual(node % grid, ivec2(0)));
    vec2 push = jitter * isInner * (2.0 * random2(cellKey(ivec3(node, 256.0 * act.front.shift))) - 1.0);
    return (2.0 * (vec2(node) + push) / vec2(grid) - 1.0) * (act.halfSize + BORDER);
}

void drawTile(Act act) {
    ivec2 grid = gridOf(act.halfSize + BORDER, PIECES), cell = ivec2(quadIndex() % grid.x, quadIndex() / grid.x);
    vec2 corner = 0.5 + 0.5 * quadCorner(), place = nodeAt(act, grid, cell + ivec2(corner), 0.0);
    vec2 middle = 0.5 * (nodeAt(act, grid, cell, 0.0) + nodeAt(act, grid, cell + 1, 0.0));
    float absence = absenceAt(act.front, middle) + 0.3 * random(cellKey(cell));
    float flown = clamp((absence + 0.5) / FLIGHT, 0.0, 1.0), eased = smoothstep(0.0, 1.0, flown);
    mat3 turn = turnAbout(vec3(0.0, act.side, 0.0), 1.5 * PI * eased);
    vec3 point = vec3(middle, 0.35 * sin(PI * eased)) + turn * vec3(place - middle, 0.0) * (1.0 - 0.5 * flown);

    inset = vec4(corner, 1.0 - corner);
    looseness = smoothstep(0.0, 0.1, flown);
    crack = looseness;
    plate = looseness * smoothstep(0.02, 0.3, textureLod(u_logo, 0.5 + middle * act.uvScale, 4.0).g);
    fade = 1.0 - smoothstep(0.7, 1.0, flown);
    drawFace(act, place, point, turn);
    if (cell.y >= grid.y || flown >= 1.0) drawNothing();
}

// Each cell breaks along one of its diagonals. A shard is a quad with two of its vertices in one place.
void drawShard(Act act) {
    const float JITTER = 0.3;
    ivec2 grid = gridOf(act.halfSize + BORDER, PIECES / 2), cell = ivec2(quadIndex() / 2 % grid.x, quadIndex() / 2 / grid.x);
    int lean = int(2.0 * random(cellKey(cell))), upper = quadIndex() % 2;
    mat3x2 corners = mat3x2(nodeAt(act, grid, cell + ivec2(lean, 0), JITTER), nodeAt(act, grid, cell + ivec2(1 - lean, 1), JITTER),
                            nodeAt(act, grid, cell + ivec2(upper == lean ? 1 : 0, upper), JITTER));
    int own = quadCorner().y > 0.0 ? 2 : int(quadCorner().x > 0.0);
    vec2 place = corners[own], middle = corners * vec3(1.0 / 3.0);

    vec4 chance = random4(seedKey() + uint(gl_InstanceID)) - 0.5;
    float absence = absenceAt(act.front, middle), flown = clamp(absence / FLIGHT, 0.0, 1.0);
    float reach = flown * (act.isLeaving ? 0.4 + 0.5 * flown : flown);
    vec2 outward = normalize(middle - act.front.origin + 0.3 * chance.xy + 0.001);
    vec3 travel = vec3((1.0 + chance.w) * outward + 1.2 * chance.yx, 0.8 + 3.0 * chance.z);
    if (act.isLeaving) travel.y -= 0.7 * flown;
    mat3 turn = turnAbout(normalize(chance.zxy + 0.001), (7.0 + 6.0 * chance.w) * reach);

    inset = vec4(equal(ivec4(0, 1, 2, 2), ivec4(own)));
    looseness = smoothstep(0.0, 0.05, flown);
    crack = smoothstep(-0.8, -0.2, absence) * (0.1 + 2.4 * chance.x * chance.x);
    plate = 0.25 * looseness * smoothstep(0.1, 0.5, textureLod(u_logo, 0.5 + middle * act.uvScale, 4.0).g);
    fade = 1.0 - smoothstep(0.6, 1.0, flown);
    drawFace(act, place, vec3(middle, 0.0) + reach * travel + turn * vec3(place - middle, 0.0), turn);
    if (cell.y >= grid.y || flown >= 1.0) drawNothing();
}

void main() {
    Act act = thisAct();
    if (isOver(act) || !isInPieces(act)) drawNothing();
    else if (act.way == TILES) drawTile(act);
    else drawShard(act);
}

#stage fragment
in vec4 inset;
flat in float looseness, crack, plate, fade;

void main() {
    vec4 mark = markBeside(vec2(0.0));
    vec4 pixels = inset / max(fwidth(inset), 1e-5);
    float toEdge = min(min(pixels.x, pixels.y), min(pixels.z, pixels.w));
    float edge = crack * bell(toEdge / max(min(u_screen.x, u_screen.y) / 350.0, 1.6));
    // Pieces at rest meet exactly, and smoothing their edges would show the seams.
    float shown = fade * mix(1.0, clamp(toEdge, 0.0, 1.0), looseness);

    // Between the mark's strokes, a loose piece is clear glass.
    vec3 sheen = lightOnMetal(markHue(), vec3(0.0, 0.0, sign(toEye.z)), 1.0);
    vec4 glass = paint(0.6 * sheen + 3.0 * edge * markHue(), plate * (0.4 + 0.6 * edge));
    vec4 metal = paint(lightOnFace(mark) + 2.0 * edge * (markHue() + 0.15), coverOf(mark));
    fragColor = shown * (metal + (1.0 - metal.a) * glass);
}
