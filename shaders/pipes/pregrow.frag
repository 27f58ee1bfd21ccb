// Grows the pipes that the first frame shows. When it is drawn again, after a resize, it changes nothing.
#include "growth.glsl"

const float STEPS = 70.0;

void main() { fragColor = grown(clock().x < STEPS ? 1.0 : 0.0, nextHead(int(gl_FragCoord.x))); }
