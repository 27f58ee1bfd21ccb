// The window, as a map of the beam's cross-section.
#include "hall.glsl"

void main() { fragColor = vec4(opening(2.0 * gl_FragCoord.xy / u_resolution - 1.0, 0.045), 0.0, 0.0, 0.0); }
