// The stars behind the hole.
#include "hash.glsl"
#include "ray.glsl"

// In radians.
const float STAR_SIZE = 0.00025;

// One star in each cell, of which there are `cells` to a radian. A pixel sees the patch of sky between `right` and `up`.
// Blurring a star by that patch lets gravity draw it out into an arc or squeeze it to nothing, and it never twinkles.
vec3 star(vec2 place, vec2 right, vec2 up, float cells) {
    vec2 cell = floor(place * cells);
    vec4 chance = random4(cellKey(ivec2(cell)) + seedKey() + uint(cells));
    vec2 offset = place - (cell + 0.2 + 0.6 * chance.xy) / cells;
    vec2 variance = STAR_SIZE * STAR_SIZE * 45.0 / cells + 0.8 * (right * right + up * up);
    float shear = 0.8 * (right.x * right.y + up.x * up.y);
    float density = inversesqrt(max(variance.x * variance.y - shear * shear, 1e-20));
    float away = (dot(offset * offset, variance.yx) - 2.0 * shear * offset.x * offset.y) * density * density;
    float brightness = 0.5 / (1.006 - chance.z) * STAR_SIZE * STAR_SIZE * density;
    float spot = max(1.0 - 0.25 * away, 0.0), whole = max(1.0 - 25.0 * cells * cells * dot(offset, offset), 0.0);
    return (0.25 + mix(skyHue, hotHue, chance.w * chance.w)) * brightness * spot * spot * spot * whole;
}

vec3 starlight(Ray ray, float thickness) {
    // The longitude jumps at the edge of a cell, where there is never a star.
    vec2 place = skyPlace(ray), right = dFdx(place), up = dFdy(place);
    float cells = 140.0 / PI, weight = 2.0 * stars * thickness;
    vec3 light = vec3(0.0);
    for (int layer = 0; layer < STAR_LAYERS; layer++) {
        light += weight * star(place, right, up, cells);
        // The fainter stars crowd into the galaxy, and are left out where their cells would show as a grid.
        cells *= 2.0;
        weight *= 0.35 * thickness * (1.0 - smoothstep(0.1, 0.3, cells * length(right)));
    }
    return light;
}
