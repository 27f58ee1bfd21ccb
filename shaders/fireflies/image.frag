// The painted wood in its mist.

#stage vertex
#include "dusk.glsl"

out vec2 painting, screen;
flat out vec3 beamHue;

void main() {
    beamHue = beamLight();
    painting = canvasCorner(quadCorner()) * texelFetch(paintedZoom, ivec2(0), 0).r;
    screen = 0.5 + 0.5 * quadCorner();
    gl_Position = vec4(quadCorner(), 0.0, 1.0);
}

#stage fragment
#include "canvas.glsl"
#include "sight.glsl"

in vec2 painting, screen;
flat in vec3 beamHue;

void main() { fragColor = vec4(woodLight(texture(canvas, canvasUv(painting)).rgb, texture(air, screen), beamHue), 1.0); }
