// The Burning Ship folds the plane along its axes before each squaring. The creases that this leaves are the rigging.

#stage vertex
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

#stage fragment
#include "complex.glsl"

in vec2 start;
flat in vec2 c;
flat in float pixel;

const int MOST_STEPS = 10;
const float ESCAPE = 7.0;
const float ROPE = 0.0001;

void main() {
    vec2 z = start;
    float radius = length(z), stretch = 1.0, width = ROPE + 0.4 * pixel;
    // Coarse pixels widen the ropes, so they must be dimmer.
    float rigging = 0.0, fade = min(sqrt(0.0014 / width), 1.0);
    for (int steps = 0; steps < MOST_STEPS && radius < ESCAPE; steps++) {
        stretch *= 2.0 * radius;
        z = squared(abs(z)) + c;
        radius = length(z) + 1e-6;

        // Ropes fade as they leave the set, and where they crowd too closely to be told apart.
        float blur = width * (stretch + 0.2), taper = max(1.0 - radius / 4.5, 0.0);
        vec2 ropes = max(1.0 - abs(z) / (1.7 * blur), 0.0);
        rigging += fade * taper * taper * dot(ropes, vec2(0.7, 1.0)) / (1.0 + 7000.0 * blur * blur);
        fade *= 0.87;
    }
    float away = radius < ESCAPE ? 0.0 : radius * log(radius) / (stretch + 1e-6);
    fragColor = vec4(sqrt(0.4 * rigging), 1.0 - smoothstep(0.0, 0.002 + 1.5 * pixel, away), 1.0 / (1.0 + 9.0 * away), 1.0);
}
