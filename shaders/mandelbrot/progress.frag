// Decides what to draft. Work is counted in keyframes: at 7.25, keyframe 7 is showing and a quarter of 8 is drafted.
// x, y: the work done before and after this frame. z: the screen's size. w: the keyframe that was drawn first.
#include "clock.glsl"

void main() {
    vec4 last = texelFetch(progress, ivec2(0), 0);
    float due = keyframeNow(), showing = floor(last.y);
    float size = u_screen.x + 4099.0 * u_screen.y;

    bool startAfresh = u_frame == 0 || size != last.z || due < showing || due >= showing + 2.0;
    if (startAfresh) fragColor = vec4(floor(due) - 1.0, floor(due), size, floor(due));
    else fragColor = vec4(last.y, clamp(due, last.y, showing + 1.0), last.zw);
}
