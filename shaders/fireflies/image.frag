// The painted wood in its mist, above the pond if there is one.

#stage vertex
#include "dusk.glsl"

out vec2 painting, screen;
flat out vec3 beamHue;

void main() {
    beamHue = beamLight();
    vec2 place = canvasCorner(quadCorner());
    place.y = max(place.y, shoreLevel());
    painting = place * texelFetch(paintedZoom, ivec2(0), 0).r;
    gl_Position = clipPosition(place - gaze());
    screen = 0.5 + 0.5 * gl_Position.xy;
}

#stage fragment
#include "canvas.glsl"
#include "sight.glsl"

in vec2 painting, screen;
flat in vec3 beamHue;

void main() { fragColor = vec4(woodLight(texture(canvas, canvasUv(painting)).rgb, texture(air, screen), beamHue), 1.0); }
