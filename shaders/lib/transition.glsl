// For transitions: places on the screen, brightness, and each pixel's own share of the change.
#include "hash.glsl"
#include "view.glsl"

// A place from (0, 0) to (1, 1) as a point: 0 in the middle, and 1 at the corners, on a screen of any shape.
vec2 pointOf(vec2 uv) { return (2.0 * uv - 1.0) * normalize(extent()); }

// The way back. Past an edge it is mirrored, so that no row of pixels is smeared.
vec2 placeOf(vec2 point) { return 1.0 - abs(1.0 - abs(0.5 + 0.5 * point / normalize(extent()))); }

// How light a linear colour looks, from 0 to 1.
float lightness(vec4 colour) { return sqrt(dot(colour.rgb, vec3(0.2126, 0.7152, 0.0722))); }

// A direction that the seed picks.
vec2 seededDirection() {
    float angle = 6.2831853 * random(seedKey());
    return vec2(cos(angle), sin(angle));
}

// A pixel's own progress. Those with `order` 0 go first and those with 1 last, and each takes `share` of the whole time.
float staggered(float whole, float order, float share) {
    return smoothstep(0.0, share, whole - clamp(order, 0.0, 1.0) * (1.0 - share));
}

// 0 at both ends of a change and 1 in its middle, with no slope at the ends.
float swell(float share) { return 16.0 * share * share * (1.0 - share) * (1.0 - share); }

// Mixes two colours so that the change looks even. A plain mix of light shows the brighter one early and long.
vec4 mixEvenly(vec4 from, vec4 to, float share) {
    vec4 root = mix(sqrt(from), sqrt(to), share);
    return root * root;
}
