// Depth of field, for the passes that cover the screen.
#include "heat.glsl"

#stage vertex
#include "hearth.glsl"

out vec2 screenPlace;
flat out float focus;

void main() {
    screenPlace = 0.5 + 0.5 * quadCorner();
    focus = fireLens().focus;
    passHues();
    gl_Position = vec4(quadCorner(), 0.0, 1.0);
}

#stage fragment
in vec2 screenPlace;
flat in float focus;

// The radius of the blur, where half the screen's shorter side is 1. `nearness` is 1 over the depth.
float defocus(float nearness) { return aperture * max(abs(1.0 - focus * nearness) - 0.07, 0.0); }
