#include "march-tiles.glsl"
#include "stage.glsl"

#include "ring.glsl"

void main() {
    setStage();
    coverSolid(MAJOR + MINOR + 2.0 * LOBE);
}
