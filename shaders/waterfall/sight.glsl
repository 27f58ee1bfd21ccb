// The light that comes from a point of the gorge.
#include "canvas.glsl"

in vec2 place;
flat in vec2 middle;
// Of rock, plants and water.
flat in mat3 hues;

vec3 lightAt(vec2 point) {
    vec3 painted = texture(canvas, canvasUv(point)).rgb;
    float spray = texture(water, 0.5 + 0.5 * clipPosition(point - middle).xy).r * (0.3 + 0.7 * painted.b);
    float moon = 20.0 * max(painted.r - 0.8, 0.0);
    return canvasFade(point) * hues * vec3(painted.rg * painted.rg, spray * (0.6 + 0.6 * spray) + moon);
}
