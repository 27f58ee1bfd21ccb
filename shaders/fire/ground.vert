// The bed of small embers under the fire, and the cold ash round it.
#include "grid-point.glsl"
#include "surface.glsl"

void main() {
    // The cells are smallest in the middle.
    vec2 grid = 2.0 * gridPoint() - 1.0, place = grid * (vec2(3.0, 1.2) + vec2(5.0, 2.0) * grid * grid * grid * grid);
    vec4 lumps = textureLod(mist, 0.35 * place, 0.0) - 0.5;
    vec3 point = vec3(place.x, 0.07 * lumps.x, place.y + 0.3);
    drawSurface(point, vec3(0.0, 1.0, 0.0), vec3(0.0, 0.0, 1.0), vec2(1.7, 0.9) * place + 0.25 * lumps.yz, 0.75, 0.4 * lumps.w - 0.03);
}
