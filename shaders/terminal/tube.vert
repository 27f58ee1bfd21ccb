#include "lens-screen.glsl"
#include "screen.glsl"

flat out vec3 colour;
flat out vec2 size;

void main() {
    aimLens();
    coverScreen();
    colour = phosphor();
    size = glassSize();
}
