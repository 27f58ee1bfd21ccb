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
