// Stretches the haze over the screen.
#include "finish.glsl"

void main() { fragColor = vec4(textureLod(backdrop, gl_FragCoord.xy / u_resolution, 0.0).rgb + dither(), 1.0); }
