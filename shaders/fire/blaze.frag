#include "heat.glsl"

void main() { fragColor = develop(haze() + glowOf(texture(flames, gl_FragCoord.xy / u_resolution).r)); }
