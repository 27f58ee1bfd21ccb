// The vertex side of the sky and the sea, which meet at the waterline.
#include "chart.glsl"
#include "hue.glsl"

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
    hues = mat3(embers, hueLoop(0.7), hueLoop(0.93));
    gl_Position = clipPosition(point);
}
