// The bubble's film as the complex plane, by a stereographic projection, which keeps the set's shapes.
#include "complex.glsl"
#include "rotate.glsl"
#include "view.glsl"

// From the view's axes to the bubble's, as it slowly turns.
mat3 bubbleAxes() {
    mat3 axes = mat3(rotate(6.0 * u_seed + 0.012 * now()));
    vec2 tilt = turn(lean + 0.12 * sin(0.05 * now()));
    return mat3(tilt.x, 0.0, -tilt.y, 0.0, 1.0, 0.0, tilt.y, 0.0, tilt.x) * axes;
}

// The point of the plane, and how much of the plane a unit of the film holds there.
vec3 filmPoint(vec3 normal, vec2 heart) {
    float scale = spread / max(1.0 + normal.z, 0.05);
    return scale * vec3(2.0 * times(normal.xy, heart), 1.0);
}
