// The filaments drawn broadly, for the bloom.
#include "ribbon.glsl"

void main() { drawRibbon(gl_InstanceID, 0.022, 1.5, 5.0, 0.0); }
