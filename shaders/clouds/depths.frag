// The dark below the deck, which shows between the clouds.
#include "air.glsl"

#stage vertex
flat out vec3 colour;

void main() {
    colour = depthsColour(storedSky(lights));
    gl_Position = clipPosition(vec2(quadCorner().x * screenCorner().x, quadCorner().y < 0.0 ? -screenCorner().y : skyBottom()));
}

#stage fragment
flat in vec3 colour;

void main() { fragColor = vec4(colour, 1.0); }
