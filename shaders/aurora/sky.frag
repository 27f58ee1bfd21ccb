#include "finish.glsl"

void main() { fragColor = finish(texture(sky, gl_FragCoord.xy / u_resolution).rgb); }
