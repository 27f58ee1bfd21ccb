// The scene's camera, fitted to the screen: closer on a wide one, and on its side on an upright one.
#include "aspect.glsl"
#include "rotate.glsl"

float magnification() { return 1.0 + 0.6 * wideness(); }

// For gl_Position. w is 1 for a point and 0 for a direction.
vec4 toClip(vec4 point) {
    vec4 clip = u_view_projection * point;
    return vec4(rotate(1.2 * uprightness()) * (clip.xy * extent()) * magnification() / extent(), clip.zw);
}
