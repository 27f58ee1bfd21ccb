// A sun that sinks through widening slits.

#stage vertex
#include "dusk.glsl"

#include "air.glsl"

out vec2 towards;

void main() {
    setScene();
    towards = sunCentre() + quadCorner() * sunRadius() * (1.02 + 0.5 * eclipse);
    towards.y = max(towards.y, 0.0);
    gl_Position = inSky(towards);
}

#stage fragment
#include "band.glsl"
#include "falloff.glsl"
#include "overlay.glsl"
#include "view.glsl"

in vec2 towards;
flat in vec3 lowColour, highColour, coolColour;

#include "air.glsl"

const float SLITS = 36.0;

void main() {
    vec2 point = (towards - sunCentre()) / sunRadius();
    float pixel = 0.95 * pixelSize() / focal_length, blur = pixel / sunRadius();
    float height = clamp(0.5 + 0.5 * point.y, 0.0, 1.0), risen = smoothstep(0.0, 0.05, towards.y);
    float slit = bands(SLITS * towards.y + 0.35 * now(), max(0.5 * (0.72 - height), 0.0), SLITS * pixel);
    float outside = length(point) - 1.0, disc = 1.0 - smoothstep(-blur, blur, outside);

    vec3 tint = mix(lowColour, highColour, smoothstep(0.2, 1.0, height));
    float corona = eclipse * eclipse * bell(11.0 * outside) * max(1.0 - outside / (0.5 * eclipse + 0.02), 0.0);
    fragColor = overlay(tint * (1.1 + 2.0 * height * height) * mix(0.5 * corona, 1.0 - slit * (1.0 - smoothstep(0.75, 0.95, eclipse)), disc) * risen);
}
