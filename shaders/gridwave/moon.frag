// The dark moon that now and then crosses the sun.

const float MOON_RADIUS = 0.96;

#stage vertex
#include "dusk.glsl"

#include "air.glsl"

out vec2 towards;

void main() {
    setScene();
    towards = sunCentre() + sunRadius() * (moonOffset() + 1.02 * quadCorner());
    towards.y = max(towards.y, 0.0);
    gl_Position = eclipse > 0.001 ? inSky(towards) : vec4(0.0);
}

#stage fragment
#include "band.glsl"
#include "constants.glsl"
#include "overlay.glsl"
#include "view.glsl"

in vec2 towards;
flat in vec3 lowColour, highColour, coolColour;

#include "air.glsl"

// A globe with a wire grid like the land's, lit from below by the valley and seen through the glow of the air.
vec3 moonLight(vec2 point, float blur) {
    float facing = sqrt(max(1.0 - dot(point, point), 0.001)), rim = (1.0 - facing) * (1.0 - facing);
    vec3 normal = vec3(point, facing) * mat3(0.94, 0.34, 0.0, -0.32, 0.88, 0.34, 0.12, -0.32, 0.94);
    vec2 grid = 12.0 / PI * vec2(atan(normal.x, normal.z) + 0.02 * now(), asin(clamp(normal.y, -1.0, 1.0)));
    float spread = 5.0 * blur / facing, wires = bands(grid.x, 0.015, spread) + bands(grid.y, 0.015, spread);
    return 0.15 * airGlow(towards) + coolColour * (0.008 + 0.25 * rim + 0.3 * wires) * (0.6 - 0.45 * point.y);
}

void main() {
    vec2 point = ((towards - sunCentre()) / sunRadius() - moonOffset()) / MOON_RADIUS;
    float blur = 0.95 * pixelSize() / focal_length / sunRadius();
    float cover = (1.0 - smoothstep(-blur, blur, length(point) - 1.0)) * smoothstep(0.0, 0.25, eclipse) * smoothstep(0.0, 0.05, towards.y);
    fragColor = cover * vec4(overlay(moonLight(point, blur)).rgb, 1.0);
}
