// Keeps the angle that the view spans when the land is painted, since the zoom can change afterwards.
#include "camera.glsl"

void main() { fragColor = vec4(min(atan(extent().x / (focal() * u_zoom_scale)) + 0.13, 1.3)); }
