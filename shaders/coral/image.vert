// Looks down on the reef at a slant, swaying.
#include "hue.glsl"
#include "view.glsl"

const float SLANT = 0.16;

// Deep water, old coral, its crests, and new growth.
flat out mat4x3 hues;
out vec2 ground; // from -1 to 1 across the model
out vec2 swell;

void main() {
    float drift = 0.04 * sin(0.02 * now() + 50.0 * u_seed);
    hues = mat4x3(hueLoop(0.38 + drift), hueLoop(0.14 + drift), hueLoop(0.92), hueLoop(0.5 + drift));

    float depth = 1.0 / (1.0 - SLANT * quadCorner().y);
    vec2 sway = 0.03 * sin(vec2(0.09, 0.067) * now());
    ground = (0.78 * quadCorner() * depth - vec2(0.0, 0.12) + sway) / u_zoom_scale;
    swell = ground * extent() * mat2(3.6, 1.5, -1.7, 4.1) + vec2(0.07, 0.05) * now() + 30.0 * u_seed;
    gl_Position = vec4(quadCorner(), 0.0, 1.0) * depth;
}
