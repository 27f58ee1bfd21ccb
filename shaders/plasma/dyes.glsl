// The colours of the paint.
#include "roles.glsl"
#include "tints.glsl"

// Two neighbours, which cover most of the picture, and one that sets them off.
mat3 paintDyes() {
    mat3 near = tints(0.21 + tone, 0.13, 0.0);
    vec3 third = hueLoop(0.84 + tone);
    return mat3(themed(near[0], near[2]), near[1], themed(third * sqrt(third), secondAccentHue()));
}

vec3 pearl(mat3 dyes) { return mix(themed(vec3(1.0), foregroundHue()), dyes[0], 0.45); }
