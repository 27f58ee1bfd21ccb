// One act of the cycle, as plan.frag laid it out. For vertex shaders: even quads leave, and odd ones come.
#include "front.glsl"
#include "hash.glsl"
#include "inks.glsl"

// From the eye to the mark, in view units.
const float EYE = 4.0;

struct Act {
    bool isLeaving;
    int way;
    // -1 or 1, for what may go either left or right.
    float side;
    // The mark's right, up and front.
    mat3 axes;
    vec2 centre, halfSize, uvScale;
    Front front;
};

Act thisAct() {
    int row = gl_InstanceID % 2;
    vec4 right = texelFetch(plan, ivec2(0, row), 0), up = texelFetch(plan, ivec2(1, row), 0);
    vec4 places = texelFetch(plan, ivec2(2, row), 0), timing = texelFetch(plan, ivec2(3, row), 0);
    vec4 shape = texelFetch(plan, ivec2(4, row), 0);
    return Act(row == 0, int(right.w), up.w, mat3(right.xyz, up.xyz, cross(right.xyz, up.xyz)), places.xy, shape.xy, shape.zw,
               Front(places.zw, timing.xyz, timing.w));
}

// The quad's number within its act.
int quadIndex() { return gl_InstanceID / 2; }

// Whether all of the mark is gone, and whether all of it is at rest.
bool isOver(Act act) { return act.isLeaving && cycleTime() > LEAVES_AT + SWEEP + FLIGHT + 1.0; }
bool isSettled(Act act) { return !act.isLeaving && cycleTime() > ARRIVES_AT + SWEEP + 2.0; }
bool isInPieces(Act act) { return (act.way == SHARDS || act.way == TILES) && !isSettled(act); }

void drawNothing() { gl_Position = vec4(0.0); }

// From the mark's own space to the world's, whose plane z = 0 is the view.
vec3 inWorld(Act act, vec3 point) { return act.axes * point * size + vec3(act.centre, 0.0); }

vec4 clipPositionOf(Act act, vec3 point) {
    vec3 world = inWorld(act, point);
    return vec4(clipPosition(world.xy).xy, 0.0, 1.0 - world.z / EYE);
}

vec2 inView(Act act, vec3 point) {
    vec3 world = inWorld(act, point);
    return world.xy / max(1.0 - world.z / EYE, 0.2);
}

// A place on the mark. Any run of indices is evenly spread.
vec2 homeOf(Act act, int index) {
    vec4 bytes = texelFetch(u_logo_points, ivec2(index % 256, index / 256) % textureSize(u_logo_points, 0), 0);
    return ((bytes.xz * 256.0 + bytes.yw) / 257.0 - 0.5) / act.uvScale;
}

bool isLoaded() { return textureSize(u_logo, 0).x > 1; }

vec3 inkAt(Act act, vec2 place) { return inkAlong(alongMark(place, act.halfSize)); }
