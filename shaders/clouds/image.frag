#include "finish.glsl"

void main() { fragColor = finish(texture(view, gl_FragCoord.xy / u_resolution).rgb); }
