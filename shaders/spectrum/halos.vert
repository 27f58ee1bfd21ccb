// The glow of the bars in the air.
#include "halo.glsl"
#include "stage.glsl"

void main() {
    aimLens();
    float turns = turnsOf(gl_InstanceID), height = warmthOf(gl_InstanceID);
    vec3 place = onStage(turns, 1.0, 0.7 * height);
    Projected seen = project(place);
    drawHalo(seen.point, 1.1 * seen.scale, hueAt(turns) * (0.005 + 0.024 * height) * nearFade(depthOf(place)));
}
