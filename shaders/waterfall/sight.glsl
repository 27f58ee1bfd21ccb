// The lit gorge, for the passes that show it and its reflection.

#stage vertex
// Covers the screen on one side of the pool's edge: 1 for above, and -1 for below.
#include "gorge.glsl"
#include "twilight.glsl"

out vec2 place;
flat out vec2 middle;
flat out mat3 hues;

void coverHalf(float side) {
    vec3 night = 1.15 * twilight(0.02, 0.42);
    hues = mat3(night + 0.04, mix(hue(0.8), vec3(0.25, 0.8, 0.3), 0.55), mix(night, vec3(0.85, 1.0, 1.0), 0.4));
    middle = gaze();
    place = canvasCorner(quadCorner());
    place.y = side * max(side * place.y, side * pool());
    gl_Position = clipPosition(place - middle);
}

#stage fragment
// The light that comes from a point of the gorge.
#include "canvas.glsl"

in vec2 place;
flat in vec2 middle;
// Of rock, plants and water.
flat in mat3 hues;

vec3 lightAt(vec2 point) {
    vec3 painted = texture(canvas, canvasUv(point)).rgb;
    float spray = texture(water, 0.5 + 0.5 * clipPosition(point - middle).xy).r * (0.3 + 0.7 * painted.b);
    float glare = 20.0 * max(painted.r - 0.8, 0.0);
    return canvasFade(point) * hues * vec3(painted.rg * painted.rg, spray * (0.6 + 0.6 * spray) + glare);
}
