// One act of the cycle, as plan.frag laid it out. For vertex shaders: even quads leave, and odd ones come.
#include "front.glsl"
#include "hash.glsl"
#include "stage.glsl"

struct Act {
    bool isLeaving;
    int way;
    // -1 or 1, for what may go either left or right.
    float side;
    vec2 halfSize, uvScale;
    Front front;
};

// It also aims the camera.
Act thisAct() {
    aim();
    int row = gl_InstanceID % 2;
    vec4 manner = texelFetch(plan, ivec2(0, row), 0), timing = texelFetch(plan, ivec2(1, row), 0);
    vec4 shape = texelFetch(plan, ivec2(2, row), 0);
    return Act(row == 0, int(manner.x), manner.y, shape.xy, shape.zw, Front(manner.zw, timing.xyz, timing.w));
}

// The quad's number within its act.
int quadIndex() { return gl_InstanceID / 2; }

// Whether all of the mark is gone, whether all of it is at rest, and whether none of it stands.
bool isOver(Act act) { return act.isLeaving && cycleTime() > LEAVES_AT + SWEEP + FLIGHT + 1.0; }
bool isSettled(Act act) { return !act.isLeaving && cycleTime() > ARRIVES_AT + SWEEP + 2.0; }
bool isHidden(Act act) { return act.isLeaving ? cycleTime() > LEAVES_AT + SWEEP + 1.0 : cycleTime() < ARRIVES_AT - 2.0; }
bool isInPieces(Act act) { return (act.way == SHARDS || act.way == TILES) && !isSettled(act); }

void drawNothing() { gl_Position = vec4(0.0); }

// A place on the mark. Any run of indices is evenly spread.
vec2 homeOf(Act act, int index) {
    vec4 bytes = texelFetch(u_logo_points, ivec2(index % 256, index / 256) % textureSize(u_logo_points, 0), 0);
    return ((bytes.xz * 256.0 + bytes.yw) / 257.0 - 0.5) / act.uvScale;
}

bool isLoaded() { return textureSize(u_logo, 0).x > 1; }
