// The painted mountains and firs, over the sky. Each quad is a column, only as high as they are there.
#include "land.glsl"

#stage vertex
const float COLUMNS = 24.0;

float columnEdge(float share) { return (2.0 * (float(gl_InstanceID) + share) / COLUMNS - 1.0) * extent().x / u_zoom_scale + gaze().x; }

void main() {
    float top = textureLod(skyline, canvasUv(vec2(columnEdge(0.5) * texelFetch(paintedZoom, ivec2(0), 0).r, 0.0)), 0.0).r;
    showLand(vec2(columnEdge(0.5 + 0.5 * quadCorner().x), quadCorner().y < 0.0 ? shore() : top));
}

#stage fragment
void main() {
    vec4 land = landAt(place);
    // The screen gets the square root of the light, so an edge takes its cover twice.
    fragColor = vec4(land.rgb * land.a, land.a);
}
