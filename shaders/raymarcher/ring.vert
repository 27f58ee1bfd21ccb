#include "march-tiles.glsl"
#include "stage.glsl"

#include "ring.glsl"

void main() {
    setStage();
    coverSolid(BOUNDS);
}
