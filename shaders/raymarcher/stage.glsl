// The camera and the ring's pose in this frame. For vertex shaders.
#include "aspect.glsl"
#include "lens.glsl"
#include "valley.glsl"
#include "wander.glsl"

// The camera stays level, so that the horizon is a row of pixels.
void setCamera() {
    vec3 eye = vec3(0.35 * wander(0.043), WATER + 0.55 + 0.1 * wander(0.031), 5.0);
    float aside = sunBearing().x * (1.3 + 0.45 * wander(0.029));
    lens = lensAt(eye, vec3(aside, -0.43 + 0.05 * wander(0.037), 0.0), 0.0, 2.65 + 0.2 * uprightness(), 0.0);
}

// From the world to the ring's own axes. Its axis circles the line of sight, so the hole stays in view.
mat3 ringPose() {
    float lean = 0.62 + 0.2 * wander(0.083), heading = 0.09 * now() + 900.0 * u_seed;
    vec3 axis = normalize(normalize(lens.eye) + tan(lean) * vec3(cos(heading), 0.7 * sin(heading), 0.0));
    vec3 side = normalize(cross(axis, vec3(0.0, 1.0, 0.0)));
    return transpose(mat3(side, axis, cross(side, axis)));
}

// The horizon's height on the screen, from -1 to 1.
float horizon() { return clamp(clipPosition(vec2(0.0, -lens.power * lens.axes[2].y / lens.axes[1].y)).y, -1.0, 1.0); }

mat3 readInks() {
    return mat3(texelFetch(inks, ivec2(0, 0), 0).rgb, texelFetch(inks, ivec2(1, 0), 0).rgb, texelFetch(inks, ivec2(2, 0), 0).rgb);
}
