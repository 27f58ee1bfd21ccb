// Keeps the zoom that painting.glsl painted for. To show a point, read the canvas at canvasUv(point * that zoom).
#include "painting.glsl"

void main() { fragColor = vec4(paintZoom()); }
