// What the sky and the land agree on.
#include "canvas.glsl"

const float HIGHEST_PEAK = 0.42; // above the shore

float shore() { return -0.56 * extent().y; }
