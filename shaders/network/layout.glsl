// An endless strip of web that passes the eye, of which the nearest columns are drawn.
#include "falloff.glsl"
#include "hash.glsl"
#include "view.glsl"

const ivec2 GRID = ivec2(22, 7);

// 1 over the tangent of half the view across the screen's shorter side.
const float LENS_POWER = 2.4;

// Columns a second.
const float PACE = 0.045;

float travelled() { return PACE * now(); }
uint keyOf(ivec2 cell) { return cellKey(cell + ivec2(travelled(), 0)) + seedKey(); }

// Half of all shots are mirrored.
vec2 mirror() { return vec2(u_seed < 0.5 ? -1.0 : 1.0, 1.0); }

vec2 sunPoint() { return sun * mirror() * extent(); }

// The meadow is far behind, so it slides by slowly. This wraps a share of the screen's width to a place on it or just off it.
float slidBy(float share, float pace) {
    float reach = extent().x / u_zoom_scale + 0.8;
    return reach * (2.0 * fract(share - mirror().x * pace * now() / reach) - 1.0);
}
