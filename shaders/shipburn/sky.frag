// Stretches the flames and the clouds over the sky.

#stage vertex
#include "ship.glsl"

void main() {
    aim();
    gl_Position = clipPosition(coverSide(1.0, pixelSize()));
}

#stage fragment
void main() { fragColor = vec4(textureLod(blaze, gl_FragCoord.xy / u_resolution, 0.0).rgb, 1.0); }
