// The lower half of the set is the ship's reflection, which the swell breaks up.
#include "fire.glsl"

#stage vertex
void main() { coverSide(-1.0); }

#stage fragment
#include "finish.glsl"

void main() {
    float below = -place.y / extent().y, range = 1.0 / (below + 0.1);
    vec2 water = vec2(0.07 * place.x * range, 0.55 * range);
    vec2 slope = swell * (textureLod(mist, water + vec2(0.003, 0.02) * now(), 0.0).xy - 0.5);
    vec2 shift = slope * vec2(0.25, 1.3) * (below + 0.02);
    vec4 fire = textureLod(blaze, blazeUv + 0.5 * shift * u_zoom_scale / extent(), 0.0);
    fragColor = finish(shipAgainst(fire, vec2(place.x, -place.y) + shift) * 0.06 * (range + 2.0) * max(0.7 - 2.0 * slope.y, 0.1));
}
