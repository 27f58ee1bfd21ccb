// The ship in front of its flames, for the passes that draw the sky and the sea.
#include "chart.glsl"

#stage vertex
// The sky and the sea meet at the waterline.
#include "hue.glsl"
#include "roles.glsl"

out vec2 place;
// Where `blaze` holds this place, or below the waterline, its mirror image.
out vec2 blazeUv;
// From embers to the hottest flame.
flat out mat3 hues;

// `side` is 1 for the screen above the waterline, and -1 for that below.
void coverSide(float side) {
    vec2 foot = mooring(), point = quadCorner() * extent() / u_zoom_scale;
    // A small target needs a little more, so that its edge can be filtered.
    if (quadCorner().y != side) point.y = foot.y - 3.0 * max(side, 0.0) * pixelSize();
    place = point - foot;
    blazeUv = 0.5 + 0.5 * clipPosition(foot + place * vec2(1.0, side)).xy;
    // Pale embers would wash the blacks out.
    vec3 embers = hueLoop(0.42);
    embers *= embers / (1.0 + 1.5 * embers.g);
    // A theme's accents may add up to grey, so the flames take the embers' light away as they add their own.
    vec3 dull = heatHue(0.0) / (1.0 + heatHue(0.0).g);
    mat3 inTheme = mat3(1.5 * dull, heatHue(1.0) - 0.4 * dull, heatHue(1.0));
    hues = themed(mat3(embers, hueLoop(0.7), hueLoop(0.93)), inTheme);
    gl_Position = clipPosition(point);
}

#stage fragment
in vec2 place, blazeUv;
flat in mat3 hues;

vec3 glowOf(float heat) {
    float square = heat * heat;
    return hues * vec3(heat / (1.0 + 2.0 * heat), 0.8 * square, 0.45 * square * square);
}

// The ship in front of its flames. `fire` is a texel of `blaze`, whose alpha says how hot the ropes are there.
vec3 shipAgainst(vec4 fire, vec2 at) {
    vec2 timbers = textureLod(ship, shipUv(at), 0.0).xy;
    return fire.rgb * (1.0 - timbers.y) + glowOf(timbers.x * timbers.x * fire.a);
}
