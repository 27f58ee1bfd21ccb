// How far the zoom has gone.
#include "hash.glsl"
#include "view.glsl"

const float SECONDS_PER_KEYFRAME = 2.4;
const float OCTAVES_PER_KEYFRAME = 0.5;

// In keyframes. A run opens some way into its first dive, where the picture is already rich.
float keyframeNow() {
    float opening = floor(20.0 + 14.0 * random(seedKey()));
    return opening + now() / SECONDS_PER_KEYFRAME + log2(u_zoom_scale) / OCTAVES_PER_KEYFRAME;
}
