// From heat to light. For a vertex shader that hands the hues on, and the fragment shader that follows it.

#stage vertex
#include "hue.glsl"
#include "roles.glsl"

flat out vec3 dullHue, fierceHue;

void passHues() {
    dullHue = themed(hue(0.24), heatHue(0.0) * heatHue(0.0) / (1.0 + heatHue(0.0).g));
    fierceHue = themed(hue(0.02), 0.7 * heatHue(1.0));
}

#stage fragment
flat in vec3 dullHue, fierceHue;

// A dull glow at 0.2, the body of a flame at 1, and nearly white at 3.
vec3 glowOf(float heat) {
    vec3 light = (mix(dullHue, fierceHue, min(0.6 * heat, 0.72)) + 0.008 * heat * heat) * heat * (0.12 + heat * (0.9 + 0.5 * heat));
    // As in a camera, each channel fills up by itself, so orange goes through yellow to white.
    return light / (0.85 + 0.95 * light);
}
