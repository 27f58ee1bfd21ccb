// The part of the screen above the lake.

#stage vertex
#include "shore.glsl"

void main() {
    vec2 place = canvasCorner(quadCorner());
    gl_Position = clipPosition(vec2(place.x, max(place.y, shore() - 0.02)) - gaze());
}

#stage fragment
void main() { fragColor = texture(backdrop, gl_FragCoord.xy / u_resolution); }
