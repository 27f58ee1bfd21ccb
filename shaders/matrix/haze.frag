// The light of rain too far away to be seen, and its reflection.

#stage vertex
#include "rain.glsl"

out vec3 ray;
flat out vec3 colour;

void main() {
    aimLens();
    ray = lensRay(quadCorner() * extent() / u_zoom_scale);
    colour = themedTint(rainColour(-0.28), backgroundHue() * sqrt(accentHue()));
    gl_Position = vec4(quadCorner(), 0.0, 1.0);
}

#stage fragment
#include "view.glsl"

in vec3 ray;
flat in vec3 colour;

void main() {
    float rise = ray.y < 0.0 ? -3.2 * ray.y : ray.y, aside = ray.x - shower.x * spread.y * extent().x;
    float glow = 1.0 / (1.0 + 5.0 * sqrt(rise * rise + 0.0006));
    glow *= glow;
    fragColor = vec4(colour * 0.06 * glow * glow / (1.0 + 4.0 * aside * aside), 1.0);
}
