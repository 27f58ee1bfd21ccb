// The camera, which glides over the sand looking a little down.
#include "view.glsl"

float horizon() { return 0.72 * extent().y; }

// How far off the sand at this point of the screen is, in heights of the camera.
float rangeAt(vec2 p) { return 1.9 * extent().y / max(horizon() - p.y + 0.02 * p.x * sin(0.07 * now()), 0.02); }

vec2 sandAt(vec2 p, float range) {
    return vec2(0.5 * p.x, 1.15 * sqrt(extent().y)) * range + vec2(sin(0.021 * now()) + 40.0 * u_seed, 0.06 * now());
}

// The share of the sand's light that reaches the camera.
float clarity(float range) { return exp2(-0.1 * murk * range * range / (1.0 + 0.1 * range)); }
