// Adds the marks of mark.glsl to a buffer of linear light.
#include "mark-ink.glsl"

void main() { fragColor = vec4(max(markInk(), 0.0), 0.0); }
