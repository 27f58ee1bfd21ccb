// Fills the screen with bloom.glsl's `bloom`, for a scene that then lays its sharp things straight on top.
#include "finish.glsl"

void main() { fragColor = finish(texture(bloom, gl_FragCoord.xy / u_resolution).rgb); }
