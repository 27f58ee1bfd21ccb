// Little of the light spreads far, so that the board stays dark between the pulses.
#include "bloom.glsl"

void main() { fragColor = vec4(bloomLight(0.32, 0.1), 1.0); }
