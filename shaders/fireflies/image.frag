// The painted wood, with shafts of moonlight in its mist.

#stage vertex
#include "twilight.glsl"
#include "wood.glsl"

out vec2 place, fromMoon;
flat out vec3 shade, glow;

void main() {
    shade = twilight(0.3, 0.12);
    glow = 1.3 * twilight(0.3, 0.3);
    place = canvasCorner(quadCorner());
    fromMoon = place - moon() - vec2(0.0, extent().y);
    gl_Position = vec4(quadCorner(), 0.0, 1.0);
}

#stage fragment
#include "canvas.glsl"
#include "finish.glsl"
#include "noise.glsl"

in vec2 place, fromMoon;
flat in vec3 shade, glow;

void main() {
    vec3 painted = texture(canvas, canvasUv(place)).rgb;
    float slant = fromMoon.x / max(-fromMoon.y, 0.1);
    float shafts = noise(vec2(9.0 * slant + 0.05 * now(), 0.12 * now())) / (1.0 + 2.0 * slant * slant);
    float light = painted.r * painted.r * 0.27 + 0.45 * moonbeams * shafts * shafts * painted.b / (1.0 + dot(fromMoon, fromMoon));
    fragColor = finish(light * canvasFade(place) * mix(shade, glow, painted.r));
}
