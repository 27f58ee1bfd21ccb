// A sun that sinks through widening slits, and the dark moon that now and then crosses it.

#stage vertex
#include "dusk.glsl"

#include "air.glsl"

out vec2 towards;

void main() {
    setScene();
    // The quad reaches up and to the right, as far as the moon does.
    vec2 reach = max(vec2(1.02 + 0.5 * eclipse), step(0.0, quadCorner()) * (moonOffset() + 1.02) * step(0.001, eclipse));
    towards = sunCentre() + quadCorner() * sunRadius() * reach;
    towards.y = max(towards.y, 0.0);
    gl_Position = inSky(towards);
}

#stage fragment
#include "band.glsl"
#include "constants.glsl"
#include "falloff.glsl"
#include "overlay.glsl"
#include "view.glsl"

in vec2 towards;
flat in vec3 lowColour, highColour, coolColour;

#include "air.glsl"

const float SLITS = 36.0, MOON_RADIUS = 0.96;

// A globe with a wire grid like the land's, lit from below by the valley and seen through the glow of the air.
vec3 moonLight(vec2 point, float blur) {
    float facing = sqrt(max(1.0 - dot(point, point), 0.001)), rim = (1.0 - facing) * (1.0 - facing);
    vec3 normal = vec3(point, facing) * mat3(0.94, 0.34, 0.0, -0.32, 0.88, 0.34, 0.12, -0.32, 0.94);
    vec2 grid = 12.0 / PI * vec2(atan(normal.x, normal.z) + 0.02 * now(), asin(clamp(normal.y, -1.0, 1.0)));
    float spread = 5.0 * blur / facing, wires = bands(grid.x, 0.015, spread) + bands(grid.y, 0.015, spread);
    return 0.15 * airGlow(towards) + coolColour * (0.008 + 0.25 * rim + 0.3 * wires) * (0.6 - 0.45 * point.y);
}

void main() {
    vec2 point = (towards - sunCentre()) / sunRadius();
    float pixel = 0.95 * pixelSize() / focal_length, blur = pixel / sunRadius();
    float height = clamp(0.5 + 0.5 * point.y, 0.0, 1.0), risen = smoothstep(0.0, 0.05, towards.y);
    float slit = bands(SLITS * towards.y + 0.35 * now(), max(0.5 * (0.72 - height), 0.0), SLITS * pixel);
    float outside = length(point) - 1.0, disc = 1.0 - smoothstep(-blur, blur, outside);

    vec3 tint = mix(lowColour, highColour, smoothstep(0.2, 1.0, height));
    float corona = eclipse * eclipse * bell(11.0 * outside) * max(1.0 - outside / (0.5 * eclipse + 0.02), 0.0);
    vec4 colour = overlay(tint * (1.1 + 2.0 * height * height) * mix(0.5 * corona, 1.0 - slit * (1.0 - smoothstep(0.75, 0.95, eclipse)), disc) * risen);
    vec2 onMoon = (point - moonOffset()) / MOON_RADIUS;
    float moon = (1.0 - smoothstep(-blur, blur, length(onMoon) - 1.0)) * smoothstep(0.0, 0.25, eclipse) * risen;
    fragColor = mix(colour, vec4(overlay(moonLight(onMoon, blur)).rgb, 1.0), moon);
}
