// The ticker tape.
#include "tape.glsl"

#stage vertex
void main() { drawTape(1.0); }

#stage fragment
void main() { fragColor = tape(); }
