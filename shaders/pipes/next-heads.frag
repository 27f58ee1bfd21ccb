// Where each head goes at the next step.
#include "growth.glsl"

void main() { fragColor = nextHead(int(gl_FragCoord.x)); }
