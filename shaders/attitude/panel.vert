#include "flight.glsl"
#include "lens-screen.glsl"

flat out vec3 sky, ground, signal;

void main() {
    aimLens();
    coverScreen();
    sky = skyColour();
    ground = groundColour();
    signal = signalColour();
}
