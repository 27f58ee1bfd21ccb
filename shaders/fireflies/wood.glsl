// The lie of the wood. The eye is one unit above the ground.
#include "canvas.glsl"
#include "hash.glsl"

float horizon() { return -0.2 * extent().y; }
float groundLevel(float depth) { return horizon() - extent().y * 1.15 / depth; }
float mistAt(float depth) { return 1.0 - exp(-0.11 * max(depth - 1.2, 0.0)); }
vec2 moon() { return vec2((u_seed - 0.5) * 0.8 * extent().x, 0.4 * extent().y); }

// What the canvas stores for a surface that the sky lights this much.
vec3 paint(vec2 p, float depth, float light, float paleness) {
    vec2 away = (p - moon()) / extent();
    float glow = 1.0 / (1.0 + 1.5 * dot(away, away));
    return vec3(sqrt(mix(light * glow, glow * glow, mistAt(depth) * mistAt(depth))), paleness, mistAt(depth));
}
