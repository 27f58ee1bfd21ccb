// A ring is a few lanes of orbiting sparks, each trailing an arc.
#include "band.glsl"
#include "falloff.glsl"
#include "overlay.glsl"
#include "view.glsl"

const float HALF_WIDTH = 0.06;
const float LANES = 3.5;  // on either side of the middle

flat in vec3 colour;
flat in float blur;
flat in uint key;
in vec2 place;
in float turns;

void main() {
    float across = (length(place) - 1.0) / HALF_WIDTH, lane = floor(across * LANES + 0.5);
    vec4 chance = random4(key + uint(lane + 16.0));
    float run = fract((turns + (0.006 + 0.014 * chance.x) * now()) * floor(2.0 + 5.0 * chance.y) + chance.z);
    float tail = (1.0 - run) * min(run * 25.0, 1.0), squared = tail * tail, fourth = squared * squared;
    float arc = fourth * (0.8 + 14.0 * fourth * fourth * fourth) * chance.w + (lane == 0.0 ? 0.9 + 2.0 * squared : 0.0);

    float threads = 2.2 * arc * band(across - lane / LANES, 0.02, min(blur, 0.125)) / max(blur / 0.5, 1.0);
    float edge = max(1.0 - across * across, 0.0);
    fragColor = overlay(colour * (threads * min(3.0 * edge, 1.0) + 0.09 * edge * edge * bell(2.2 * across)));
}
