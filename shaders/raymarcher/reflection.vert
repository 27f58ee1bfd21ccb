// The reflection is the ring as seen by the eye's own mirror image.
#include "march-tiles.glsl"
#include "stage.glsl"

#include "ring.glsl"

void main() {
    setStage();
    lens.eye.y = 2.0 * WATER - lens.eye.y;
    lens.axes = mat3(1, 0, 0, 0, -1, 0, 0, 0, 1) * lens.axes;
    coverSolid(bounds());
}
