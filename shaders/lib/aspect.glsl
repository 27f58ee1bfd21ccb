// How far the screen's shape is from the usual, for a camera that composes for it.
#include "view.glsl"

// 0 up to 16:9, and 1 from 32:9.
float wideness() { return clamp(extent().x * 9.0 / 16.0 - 1.0, 0.0, 1.0); }

// 0 for any landscape screen, and 1 from 9:16.
float uprightness() { return min((extent().y - 1.0) * 9.0 / 7.0, 1.0); }
