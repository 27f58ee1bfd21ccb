// The star at the far end, and its light in the gas.

#stage vertex
#include "passage.glsl"

out vec2 fromStar;
flat out vec3 starLight, gasLight;

void main() {
    fromStar = quadCorner() * extent() / u_zoom_scale - viewOf(vec2(0.0), 0.92 * LENGTH);
    starLight = starHue();
    gasLight = gas * shadowHue();
    gl_Position = vec4(quadCorner(), 0.0, 1.0);
}

#stage fragment
in vec2 fromStar;
flat in vec3 starLight, gasLight;

void main() {
    float squared = dot(fromStar, fromStar);
    fragColor = vec4(starLight * 0.04 / (0.0006 + squared * (1.0 + 20.0 * squared)) + gasLight * 0.008 / (0.2 + squared), 0.0);
}
