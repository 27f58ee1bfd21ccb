// Decides what to draft. Work is counted in keyframes: at 7.25, keyframe 7 is showing and a quarter of 8 is drafted.
// x, y: the work done before and after this frame. z: the screen's size, negated if the run opened with a sketch.
// w: the first keyframe.
#include "clock.glsl"

// Moments a second by which the work gains on the clock after a sketch.
const float HURRY = 2.2;

void main() {
    vec4 last = texelFetch(progress, ivec2(0), 0);
    float due = momentNow() * keyframesPerMoment(), showing = floor(last.y), shown = max(showing, last.w);
    float size = u_screen.x + 4099.0 * u_screen.y;
    float rate = keyframesPerMoment() * (HURRY + u_speed_scale / SECONDS_PER_MOMENT);
    float most = last.z < 0.0 ? max(u_delta, 0.005) * rate : 1.0;

    // No time has passed before the frame that opens a window. An export has a time step from the start.
    bool sketch = u_frame == 0 && u_delta == 0.0;
    float first = floor(due), drawn = sketch ? first - 1.0 : first;

    bool startAfresh = u_frame == 0 || size != abs(last.z) || due < shown || due >= shown + 2.0;
    if (startAfresh) fragColor = vec4(drawn - 1.0, drawn, sketch ? -size : size, first);
    else fragColor = vec4(last.y, clamp(due, last.y, min(last.y + most, showing + 1.0)), last.zw);
}
