// For the vertex shaders of what the sonar sees. Their fragment shaders use echo.glsl.
#include "grid-point.glsl"
#include "station.glsl"

out vec3 point;
flat out vec3 echo, deep, hot;

void drawSurface(vec3 at) {
    aimLens();
    point = at;
    echo = echoColour();
    deep = deepColour();
    hot = hotColour();
    gl_Position = throughLens(at);
}
