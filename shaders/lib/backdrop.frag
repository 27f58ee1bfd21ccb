// Stretches the small buffer `backdrop` over the screen, for a scene that then draws with overlay.glsl.
#include "finish.glsl"

void main() { fragColor = finish(texture(backdrop, gl_FragCoord.xy / u_resolution).rgb); }
