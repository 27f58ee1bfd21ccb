// Bakes the noise that noise-volume.glsl reads.
#include "tiling-noise.glsl"
#include "volume-point.glsl"

void main() { fragColor = 0.5 + tilingFbm(volumePoint(), 4, 3, 0.55, seedKey()) / vec4(6.0, 6.0, 6.0, 2.0); }
