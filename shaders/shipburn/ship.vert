// Chooses the set. Its parameter sails along the Burning Ship's bowsprit, where the sets have masts and shrouds.
#include "chart.glsl"

out vec2 start;
flat out vec2 c;
flat out float pixel;

void main() {
    float along = 0.5 + 0.5 * wander(0.017);
    c = vec2(-1.58 + 0.15 * along, -0.055 - 0.065 * along * along + 0.012 * wander(0.047));
    vec2 span = quarter() * planeScale();
    start = (0.5 + 0.5 * quadCorner()) * span;
    pixel = length(span / u_resolution);
    gl_Position = vec4(quadCorner(), 0.0, 1.0);
}
