// A flat, incompressible fluid that wraps round at its edges. A scene moves and pushes it in a pass of its own, and three more
// passes then keep it from spreading:
//
//     [buffers]
//     flow = { short = 64, format = "rgba32f", wrap = "repeat" }
//     pressure = { short = 64, format = "rg16f", filter = "nearest" }
//
//     # First your own pass to `flow`: fragColor = carriedFlow(point, timeStep()) + timeStep() * vec4(force, 0.0, 0.0);
//
//     [[pass]]
//     fragment = "fluid-divergence.frag"
//     target = "pressure"
//
//     [[pass]]
//     fragment = "fluid-relax.frag"
//     target = "pressure"
//     repeat = 8
//
//     [[pass]]
//     fragment = "fluid-project.frag"
//     target = "flow"
//
// `flow` holds the velocity in x and y. Its z and w are the scene's, and are carried along. Half the buffer's shorter side is 1.
#include "view.glsl"

// A point of the fluid as a place in its buffers, and a pixel of them as a point.
vec2 fluidPlace(vec2 point) { return 0.5 + 0.5 * point / extent(); }
vec2 fluidPoint(vec2 pixel) { return (2.0 * pixel / u_resolution - 1.0) * extent(); }

vec4 flowAt(vec2 point) { return textureLod(flow, fluidPlace(point), 0.0); }

// What arrives at a point after this many seconds.
vec4 carriedFlow(vec2 point, float seconds) {
    vec2 midway = point - 0.5 * seconds * flowAt(point).xy;
    return flowAt(point - seconds * flowAt(midway).xy);
}

// One channel of the texels to the right and to the left of a pixel, and one of those above and below it.
vec4 neighbours(sampler2D field, vec2 pixel, int acrossChannel, int upChannel) {
    ivec2 here = ivec2(pixel), size = ivec2(u_resolution), high = here + 1, low = here - 1;
    high -= size * ivec2(equal(high, size));
    low += size * ivec2(lessThan(low, ivec2(0)));
    return vec4(texelFetch(field, ivec2(high.x, here.y), 0)[acrossChannel], texelFetch(field, ivec2(low.x, here.y), 0)[acrossChannel],
                texelFetch(field, ivec2(here.x, high.y), 0)[upChannel], texelFetch(field, ivec2(here.x, low.y), 0)[upChannel]);
}
