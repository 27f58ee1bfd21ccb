// The first keyframe is needed at once, so it fills only the middle of its buffer. A window that is opening cannot
// wait even for that: it gets a small sketch of the same view, numbered one lower, while the first is hurried.

float bufferShare(float keyframe, float first) { return keyframe < first ? 0.15 : keyframe == first ? 0.62 : 1.0; }

// The moment of the tour that a keyframe shows.
float momentOf(float keyframe, float first) { return max(keyframe, first); }
