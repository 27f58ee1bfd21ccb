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
#include "hash.glsl"
#include "lens-plane.glsl"

flat in vec3 colour;
flat in vec2 origin;

// The vias that stitch the copper together, and flecks in the mask. Both repeat with the board's tiles.
float fineLight(vec2 place, float blur) {
    vec2 fromVia = fract(place / 1.25) - 0.5, fromFleck = fract(8.0 * place) - 0.5;
    float isVia = step(0.6, random(cellKey(ivec2(mod(place, 20.0) / 1.25))));
    vec3 chance = random3(cellKey(ivec2(8.0 * mod(place, 20.0))));
    float fleck = band(length(fromFleck + 0.6 * (chance.xy - 0.5)), 0.06, 8.0 * blur) * (1.0 - smoothstep(0.01, 0.03, blur));
    return 0.035 * isVia * band(1.25 * length(fromVia) - 0.07, 0.016, blur) + 0.12 * pow(chance.z, 6.0) * fleck;
}

void main() {
    Spot spot = floorSpot();
    vec2 p = 2.0 * (spot.place + origin);
    float hatch = bands(p.x + p.y, 0.12, 3.5 * spot.blur) + bands(p.x - p.y, 0.12, 3.5 * spot.blur);
    float lamp = 1.0 / (1.0 + 0.002 * dot(spot.place, spot.place));
    float light = 0.003 + 0.007 * hatch;
    if (FINE == 1) light += fineLight(0.5 * p, spot.blur);
    fragColor = vec4(colour * lamp * lamp * light, 1.0);
}
