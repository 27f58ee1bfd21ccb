// Sets the camera, the ring's pose, the lamp and the hues for this frame.
#include "aspect.glsl"
#include "lens.glsl"
#include "tints.glsl"
#include "wander.glsl"

flat out mat3 hues;  // of the fog on the left, that on the right, and the lamp
flat out mat3 pose;  // from the world to the ring's own axes
flat out vec2 roll;  // how far the lobes have turned about the tube
flat out vec3 lamp;

void setStage() {
    vec3 eye = vec3(1.3 * wander(0.043), -0.88 + 0.14 * wander(0.031), 3.7);
    vec3 target = vec3(0.75 * (1.0 - uprightness()) * wander(0.029), -0.22, 0.0);
    lens = lensAt(eye, target, 0.0, 2.18 + 0.22 * uprightness(), 0.03);

    // The ring's axis circles the line of sight, so the hole stays in view, and the lamp shines through it.
    float lean = 0.5 + 0.2 * wander(0.083), heading = 0.09 * now() + 900.0 * u_seed;
    vec3 axis = normalize(normalize(eye) + tan(lean) * vec3(cos(heading), 0.7 * sin(heading), 0.0));
    vec3 side = normalize(cross(axis, vec3(0.0, 1.0, 0.0)));
    pose = transpose(mat3(side, axis, cross(side, axis)));
    roll = vec2(cos(0.55 * now()), sin(0.55 * now()));
    lamp = -0.7 * eye + vec3(0.55 * wander(0.071), 0.4 * wander(0.057), 0.0);
    hues = tints(0.52, 0.31, 0.06);
}
