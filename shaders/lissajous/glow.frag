// Spray that the figure lights, and its image in the water.

#stage vertex
#include "evening.glsl"
#include "figure.glsl"
#include "project.glsl"

out vec4 fromMiddles;
flat out vec3 spray;

void main() {
    aimLens(0.0);
    vec2 point = quadCorner() * extent() / u_zoom_scale;
    Projected middle = project(MIDDLE);
    fromMiddles = (point.xyxy - vec4(middle.point, project(MIDDLE * vec3(1.0, -1.0, 1.0)).point)) / middle.scale;
    spray = trailHue(0.8);
    gl_Position = vec4(quadCorner(), 0.0, 1.0);
}

#stage fragment
#include "falloff.glsl"

in vec4 fromMiddles;
flat in vec3 spray;

void main() { fragColor = vec4(0.02 * spray * (bell(vec2(0.35, 0.6) * fromMiddles.xy) + bell(vec2(0.35, 0.6) * fromMiddles.zw)), 0.0); }
