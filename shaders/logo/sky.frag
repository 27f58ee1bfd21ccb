// Stretches the air over the screen.
#include "finish.glsl"

void main() { fragColor = vec4(textureLod(air, gl_FragCoord.xy / u_resolution, 0.0).rgb + dither(), 1.0); }
