// The camera and the ring's pose in this frame. For vertex shaders.
#include "aspect.glsl"
#include "lens.glsl"
#include "valley.glsl"
#include "wander.glsl"

// The camera never rolls, so that the horizon is a row of pixels.
void setCamera() {
    vec3 eye = vec3(0.2 * wander(0.043) - lineUp * sunBearing().x * range, WATER + eyeHeight + 0.08 * wander(0.031), range);
    float aside = sunBearing().x * (aim.x + 0.25 * wander(0.029));
    lens = lensAt(eye, vec3(aside, aim.y + 0.05 * wander(0.037), 0.0), 0.0, 2.65 + 0.2 * uprightness(), 0.0);
}

// From the world to the ring's own axes. Its axis circles the line of sight, so the hole stays in view.
mat3 ringPose() {
    float lean = 0.62 + 0.2 * wander(0.083), heading = 0.09 * now() + 900.0 * u_seed;
    vec3 axis = normalize(normalize(lens.eye) + tan(lean) * (cos(heading) * lens.axes[0] + vec3(0.0, 0.7 * sin(heading), 0.0)));
    vec3 side = normalize(cross(axis, vec3(0.0, 1.0, 0.0)));
    return transpose(mat3(side, axis, cross(side, axis)));
}

// The horizon's height on the screen, from -1 to 1.
float horizon() { return clamp(clipPosition(vec2(0.0, -lens.power * lens.axes[2].y / lens.axes[1].y)).y, -1.0, 1.0); }
