// What all parts of the flower share. Its head has a radius of 1 and faces along z.
#include "constants.glsl"
#include "focus.glsl"
#include "framing.glsl"
#include "hash.glsl"
#include "rotate.glsl"
#include "sun-shadow.glsl"

const int PETAL = 0, POLLEN = 1, RUST = 2, LEAF = 3, HAZE = 4;
const float GOLDEN_TURN = 0.381966;
const float SKYLIGHT = 0.15;
const vec3 SUNLIGHT = vec3(2.1, 2.05, 1.7);

vec3 colourOf(int index) { return texelFetch(colours, ivec2(index, 0), 0).rgb; }

// The lens also sways, which stands for the flower nodding on its stalk.
void setLens() {
    lens = framedLens(framing * vec2(1.0 - uprightness(), 1.0), 1.0 + 0.25 * uprightness(), aperture);
    lens.eye += breeze * vec3(0.05, 0.02, 0.0) * (sin(vec3(0.43, 0.61, 0.0) * now()) + 0.4 * sin(vec3(0.97, 0.83, 0.0) * now()));
}

// The head is a cushion with a dimple in the middle. This is its height, and its slope outwards.
vec2 cushionAt(float radius) {
    float squared = radius * radius, dimple = 0.13 * exp(-7.0 * squared);
    return vec2(0.27 - 0.25 * squared * squared - dimple, radius * (14.0 * dimple - squared));
}
