// The light of a mark that is no label, at half the cost of mark-glow.frag.
#include "mark-ink.glsl"

void main() { fragColor = vec4(markLight * shapeCover(blurOfMark()), 0.0); }
