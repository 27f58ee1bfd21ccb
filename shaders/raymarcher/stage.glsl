// Sets the camera, the ring's pose and the hues for this frame.
#include "lens.glsl"
#include "tints.glsl"

flat out mat3 hues;
flat out mat3 pose;  // from the room to the ring's own axes
flat out vec2 roll;  // how far the lobes have turned about the tube

void setStage() {
    float time = now() + 900.0 * u_seed;
    vec3 target = vec3(0.22 * extent().x * sin(0.037 * time) * min(extent().x - 0.7, 1.0), -0.18, 0.0);
    lens = lensAt(vec3(1.6 * sin(0.05 * time), 0.75 + 0.3 * sin(0.031 * time), 5.0), target, 0.0, 3.45, 0.0);

    // The ring's axis circles the line of sight, so the hole stays in view.
    float lean = 0.72 + 0.25 * sin(0.083 * time);
    vec3 axis = vec3(sin(lean) * cos(0.12 * time), sin(lean) * sin(0.12 * time), cos(lean));
    vec3 side = normalize(cross(axis, vec3(0.0, 1.0, 0.0)));
    pose = transpose(mat3(side, axis, cross(side, axis)));
    roll = vec2(cos(0.55 * time), sin(0.55 * time));
    hues = tints(0.8, 0.13, 0.04);
}
