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
#include "finish.glsl"

void main() {
    vec4 land = landAt(place);
    fragColor = finish(land.rgb / max(land.a, 0.01)) * land.a;
}
