#include "lens-screen.glsl"
#include "station.glsl"

flat out vec3 echo, deep;
flat out vec2 ship;

void main() {
    aimLens();
    coverScreen();
    echo = echoColour();
    deep = deepColour();
    ship = 11.0 * vec2(wander(0.011), wander(0.0083));
}
