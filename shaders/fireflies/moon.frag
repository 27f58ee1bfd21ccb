// The moon, where no tree hides it.
#include "sky-disc.glsl"

#stage vertex
#include "dusk.glsl"

out vec2 uv;

void main() {
    SkyLight sky = duskSky();
    vec2 centre = skyPoint(sky.moon) + vec2(0.0, horizon());
    uv = canvasUv((drawDisc(sky, centre - gaze(), 0.045) + gaze()) * texelFetch(paintedZoom, ivec2(0), 0).r);
}

#stage fragment
in vec2 uv;

void main() { fragColor = vec4(vec3(0.9, 1.1, 1.1) * discLight(moonLitSide()) * smoothstep(0.975, 1.0, texture(canvas, uv).b), 0.0); }
