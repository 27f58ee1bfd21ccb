// The water on the glass: beads that cling, and runners that are heavy enough to slide. Lengths are view.glsl's.
// Radii are stored before `drop_size` scales them, so that it acts at once on the drops that are there.
#include "hash.glsl"
#include "view.glsl"

const int RUNNERS = 48;
const int HURRIED_FRAMES = 40;  // the head start, whose long steps wet the glass before it is first seen
const float LONGEST_STEP = 0.2;

struct Runner {
    vec2 at, before;
    float radius;
    float speed;
    // The radius that it is growing towards.
    float goal;
    float age;
};

Runner runnerAt(int index) {
    vec4 path = texelFetch(runners, ivec2(index, 0), 0), body = texelFetch(runners, ivec2(index, 1), 0);
    return Runner(path.xy, path.zw, body.x, body.y, body.z, body.w);
}

// Half the width and height of the glass that shows.
vec2 pane() { return extent() / u_zoom_scale; }

// The share of the drops that are in use, so that they lie as thickly on any screen that has enough.
float inUse() { return min(rainfall * pane().x * pane().y * 9.0 / 32.0, 1.0); }

int runnersInUse() { return int(inUse() * float(RUNNERS)); }

float rainStep() { return u_frame < HURRIED_FRAMES ? LONGEST_STEP : min(u_delta * u_speed_scale, LONGEST_STEP); }

// Differs for each drop in each frame.
uint freshKey(ivec2 drop) { return scramble(cellKey(ivec3(drop, u_frame)) + seedKey()); }
