// Where each lamp is now.
#include "figure.glsl"

void main() { fragColor = vec4(lampPlace(int(gl_FragCoord.x)), 1.0); }
