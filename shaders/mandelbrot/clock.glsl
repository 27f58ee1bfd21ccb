// How far the zoom has gone.
#include "hash.glsl"
#include "view.glsl"

// The tour is measured in moments.
const float SECONDS_PER_MOMENT = 2.4;
const float OCTAVES_PER_MOMENT = 0.5;

// With more keyframes, each is replaced before it is magnified much. That makes up for buffers with few texels to spare.
float keyframesPerMoment() { return min(u_screen.x, u_screen.y) > FREQUENT_FROM ? 2.0 : 1.0; }

// A run opens some way into its first dive, where the picture is already rich.
float momentNow() {
    float opening = floor(20.0 + 14.0 * random(seedKey()));
    return opening + now() / SECONDS_PER_MOMENT + log2(u_zoom_scale) / OCTAVES_PER_MOMENT;
}

// The first keyframe is needed at once, so it fills only the middle of its buffer. A window that is opening cannot
// wait even for that: it gets a small sketch of the same view, numbered one lower, while the first is hurried.
float bufferShare(float keyframe, float first) { return keyframe < first ? 0.15 : keyframe == first ? 0.62 : 1.0; }

// The moment of the tour that a keyframe shows.
float momentOf(float keyframe, float first) { return max(keyframe, first) / keyframesPerMoment(); }
