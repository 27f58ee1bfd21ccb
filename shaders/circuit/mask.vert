#include "board.glsl"
#include "lens-screen.glsl"

flat out vec3 colour;
flat out vec2 origin;

void main() {
    aimLens();
    coverScreen();
    colour = boardColour();
    origin = mod(lookedAt(), TILE);
}
