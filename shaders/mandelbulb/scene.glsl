// What the passes share: the rays and the colours.
#include "view.glsl"

// The texels of `colours`.
const int AIR = 0, LAMP = 1, METAL = 2, EMBER = 3;

vec3 colour(int texel) { return texelFetch(colours, ivec2(texel, 0), 0).rgb; }

// Rays end here, where the haze has hidden everything.
float farthest() { return 1.8 * visibility; }

vec3 pixelRay(vec2 pixel) { return normalize(u_camera * vec3((2.0 * pixel / u_resolution - 1.0) * extent(), 1.0)); }

// The width of a pixel of this pass, at a distance of 1.
float pixelAngle() { return 2.0 * length(u_camera[0]) / min(u_resolution.x, u_resolution.y); }
