// In place of mark.frag where a pass has no labels, at half the cost.
#include "mark-ink.glsl"
#include "overlay.glsl"

void main() { fragColor = overlay(markLight * shapeCover(blurOfMark())); }
