// Smoke that the figure lights, and its image in the water.

#stage vertex
#include "evening.glsl"
#include "figure.glsl"
#include "project.glsl"

// How far this is to the side of the figure, the height of the figure, and its own height.
out vec3 place;
flat out vec3 hot, cool;

void main() {
    aimLens(0.0);
    vec2 point = quadCorner() * extent() / u_zoom_scale;
    Projected middle = project(MIDDLE), image = project(MIDDLE * vec3(1.0, -1.0, 1.0));
    float height = 2.0 * MIDDLE.y * (point.y - 0.5 * (middle.point.y + image.point.y)) / (middle.point.y - image.point.y);
    place = vec3((point.x - middle.point.x) / middle.scale, MIDDLE.y, height);
    hot = emberHue(0.25);
    cool = emberHue(0.7);
    gl_Position = vec4(quadCorner(), 0.0, 1.0);
}

#stage fragment
#include "falloff.glsl"
#include "view.glsl"

in vec3 place;
flat in vec3 hot, cool;

void main() {
    vec2 away = vec2(place.x, abs(place.z) - place.y);
    float smoke = smoothstep(0.3, 0.8, textureLod(mist, 0.07 * away - vec2(0.003, 0.004) * now(), 0.0).y);
    float core = bell(vec2(0.55, 0.75) * away), spray = bell(vec2(0.22 * place.x, 2.2 * place.z));
    fragColor = vec4(hot * core * (0.1 + 0.2 * smoke) + cool * (0.07 * smoke * bell(0.3 * away) + 0.1 * spray * (0.4 + smoke)), 0.0);
}
