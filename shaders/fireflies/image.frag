#include "canvas.glsl"
#include "finish.glsl"
#include "noise.glsl"

in vec2 place, fromMoon;
flat in vec3 shade, glow;

void main() {
    vec3 painted = texture(canvas, canvasUv(place)).rgb;
    float slant = fromMoon.x / max(-fromMoon.y, 0.1);
    float shafts = noise(vec2(9.0 * slant + 0.05 * now(), 0.12 * now())) / (1.0 + 2.0 * slant * slant);
    float light = painted.r * painted.r * 0.27 + 0.45 * shafts * shafts * painted.b / (1.0 + dot(fromMoon, fromMoon));
    fragColor = finish(light * canvasFade(place) * mix(shade, glow, painted.r));
}
