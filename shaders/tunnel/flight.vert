// Where the flight is this frame.
#include "tints.glsl"

const float SPEED = 0.4;  // tunnel radii a second

flat out mat3 hues;
flat out float bend, travelled;
out vec2 point;

void main() {
    float time = now() + 500.0 * u_seed;
    hues = tints(0.68, 0.22, 0.03);
    float swing = sin(0.07 * time) + 0.4 * sin(0.043 * time + 2.0);
    bend = 0.97 * swing / sqrt(0.12 + swing * swing);
    // Everything on the walls repeats within this length, which keeps the numbers small.
    travelled = mod(SPEED * time, 512.0);

    float bank = 0.05 * bend;
    point = quadCorner() * extent() / (u_zoom_scale * sqrt(extent().x * extent().y) * 1.15);
    point += bank * vec2(point.y, -point.x) + vec2(0.2 * bend, 0.02 + 0.03 * sin(0.13 * time));
    gl_Position = vec4(quadCorner(), 0.0, 1.0);
}
