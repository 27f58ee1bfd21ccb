// The light of rain too far away to be seen, and its reflection.

#stage vertex
#include "rain.glsl"

out vec3 ray;
flat out vec3 colour;

void main() {
    aimLens();
    ray = lensRay(quadCorner() * extent() / u_zoom_scale);
    colour = rainColour(-0.28);
    gl_Position = vec4(quadCorner(), 0.0, 1.0);
}

#stage fragment
#include "finish.glsl"

in vec3 ray;
flat in vec3 colour;

void main() {
    float rise = ray.y < 0.0 ? -3.2 * ray.y : ray.y;
    float glow = 1.0 / (1.0 + 5.0 * sqrt(rise * rise + 0.0006));
    glow *= glow;
    fragColor = finish(colour * 0.045 * glow * glow / (1.0 + 3.0 * ray.x * ray.x));
}
