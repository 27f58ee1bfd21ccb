// Starts `air`, whose alpha is how much of the sun is kept off the wall. The light falls in one broad, leaning patch.

#stage vertex
#include "stage.glsl"

// Along the light and across it, from the middle of the patch.
out vec2 point;

void main() {
    aim();
    vec2 away = (quadCorner() / u_zoom_scale - sunny * mirroring() - 0.15 * vec2(wander(0.11), wander(0.17))) * sqrt(extent()), along = toSun();
    point = vec2(dot(away, along), dot(away, vec2(-along.y, along.x)));
    gl_Position = vec4(quadCorner(), 0.0, 1.0);
}

#stage fragment
#include "view.glsl"

in vec2 point;

void main() {
    float dapple = textureLod(mist, vec2(0.07, 0.14) * point + 0.004 * now(), 0.0).x - 0.5;
    float shade = smoothstep(0.1, 1.6, length(point * vec2(0.7, 1.0)) + 0.9 * dapple);
    fragColor = vec4(0.0, 0.0, 0.0, 0.95 * shade);
}
