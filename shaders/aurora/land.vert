#include "band.glsl"

void main() { coverBand(shore(), shore() + HIGHEST_PEAK); }
