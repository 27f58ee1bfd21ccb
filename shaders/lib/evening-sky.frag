// Shows the `air` of evening.glsl above the horizon. Give it blend = "replace".

#stage vertex
#include "evening.glsl"

void main() {
    aimLens(0.0);
    coverSlopes(-0.002, 99.0);
}

#stage fragment
void main() { fragColor = vec4(textureLod(air, gl_FragCoord.xy / u_resolution, 0.0).rgb, 1.0); }
