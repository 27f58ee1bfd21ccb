// The solder mask, with a sheen, and the hatched copper that shows through it.

#stage vertex
#include "board.glsl"
#include "lens-screen.glsl"

flat out vec3 colour;
flat out vec2 origin;

void main() {
    aimLens();
    coverScreen();
    colour = boardColour();
    origin = mod(lookedAt(), TILE);
}

#stage fragment
#include "band.glsl"
#include "lens-plane.glsl"

flat in vec3 colour;
flat in vec2 origin;

void main() {
    Spot spot = floorSpot();
    vec2 p = 2.0 * (spot.place + origin);
    float hatch = bands(p.x + p.y, 0.12, 3.5 * spot.blur) + bands(p.x - p.y, 0.12, 3.5 * spot.blur);
    float lamp = 1.0 / (1.0 + 0.002 * dot(spot.place, spot.place));
    fragColor = vec4(colour * lamp * lamp * (0.003 + 0.007 * hatch), 1.0);
}
