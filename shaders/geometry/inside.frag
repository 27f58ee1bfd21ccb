// The outer solid from within, where its mirrors fill the screen.
#include "reflections.glsl"

#stage vertex
void main() {
    aim();
    lookThrough(lens.eye + lensRay(quadCorner() * extent() / u_zoom_scale));
    if (!isInside()) gl_Position = NOWHERE;
}

#stage fragment
void main() { fragColor = vec4(addLightWithin(vec3(0.0), 1.0, Ray(eye, normalize(sight)), 0.0), 1.0); }
