// The moon and the sun, veiled by the snow and hidden by the trees.
#include "sky-disc.glsl"

#stage vertex
#include "winter.glsl"

out vec2 uv;

void main() {
    SkyLight sky = winterSky();
    vec2 centre = skyPoint(discDirection(sky)) + vec2(0.0, horizon());
    vec2 corner = drawDisc(sky, centre - gaze(), gl_InstanceID == 0 ? 0.045 : 0.085) + gaze();
    uv = canvasUv(corner * texelFetch(paintedZoom, ivec2(0), 0).r);
}

#stage fragment
in vec2 uv;

void main() { fragColor = vec4(discLight(moonLitSide()) * (1.0 - 0.75 * density) * smoothstep(0.975, 1.0, texture(canvas, uv).b), 0.0); }
