// The glow of the bars in the air.
#include "halo.glsl"
#include "stage.glsl"

void main() {
    aimLens();
    float turns = turnsOf(gl_InstanceID), height = warmthOf(gl_InstanceID);
    Projected seen = project(onStage(turns, 1.0, 0.7 * height));
    drawHalo(seen.point, 1.1 * seen.scale, hueAt(turns) * (0.006 + 0.028 * height));
}
