// Refracts sunlight through the `slopes` of sea-waves.frag: each cell of a grid is drawn where its
// light lands. Give it blend = "add", a float target, and a variable or parameter `waves` of about 1.

#stage vertex
#include "grid-point.glsl"

const float BEND = 0.31;
// Light from this far beyond the tile's edges may land inside.
const float MARGIN = 0.05;

// The area that a cell's light is spread over. Bright lines form where it passes through zero.
out float area;

void main() {
    vec2 place = mix(vec2(-MARGIN), vec2(1.0 + MARGIN), gridPoint());
    vec4 surface = textureLod(slopes, place, 0.0);
    float bend = BEND * waves;
    area = 1.0 + bend * (surface.z + bend * surface.w);
    gl_Position = vec4(2.0 * (place + bend * surface.xy) - 1.0, 0.0, 1.0);
}

#stage fragment
in float area;

void main() { fragColor = vec4(inversesqrt(area * area + 0.008 + 0.2 * fwidth(area) * fwidth(area))); }
