// Slices of banded stone with gilt edges, one over another, lit from behind. They well up from the middle.

#stage vertex
#include "hue.glsl"
#include "wedge.glsl"

out vec2 point;
flat out mat4x3 hues;

void main() {
    vec2 corner = vec2(quadCorner().x < 0.0 ? -BORDER : wedgeLength(), -BORDER);
    if (quadCorner().y > 0.0) corner.y = corner.x * mirrorNumber(1).y / mirrorNumber(1).x + 2.0 * BORDER;
    gl_Position = vec4(2.0 * inBuffer(corner, wedgeDensity()) - 1.0, 0.0, 1.0);
    point = corner / u_zoom_scale;

    float drift = 0.06 * sin(0.02 * now() + 50.0 * u_seed);
    hues = mat4x3(hueLoop(0.36 + drift), hueLoop(0.48 + drift), hueLoop(0.12 + drift), hueLoop(0.91));
    // The rinds cover most of the screen, so pale or green ones would glare.
    hues[0] /= 1.0 + 1.2 * hues[0].g;
    hues[1] /= 1.0 + 0.8 * hues[0].g;
}

#stage fragment
#include "finish.glsl"
#include "noise.glsl"
#include "view.glsl"

in vec2 point;
flat in mat4x3 hues;

// Lays a slice over `behind`. `depth` is above 0 within the stone.
vec3 slice(vec3 behind, float depth, vec3 rind, vec3 core, vec3 gilt) {
    float pixel = length(vec2(dFdx(depth), dFdy(depth))) + 1e-6;
    float zigzag = abs(2.0 * fract(bands * depth * (1.0 - depth)) - 1.0);
    float band = mix(zigzag * zigzag, 0.33, smoothstep(0.12, 0.5, bands * pixel));
    float glow = clamp(3.2 * depth, 0.0, 1.0);
    vec3 body = mix(rind * rind, core, glow * glow) * (0.1 + 2.0 * glow * glow) * (0.3 + 1.3 * band);

    vec3 shaded = behind * (1.0 - 0.9 * smoothstep(-0.13, 0.02, depth));
    float edge = max(1.0 - abs(depth) / (pixel * (1.0 + 0.0016 / pixelSize())), 0.0);
    return mix(shaded, body + 2.0 * shaded * rind, clamp(0.5 + depth / pixel, 0.0, 1.0)) + gilt * edge * edge;
}

void main() {
    const mat2 SLANT = mat2(0.8, 0.6, -0.6, 0.8);
    float radius = length(point), flow = 0.1 * now();
    vec2 p = point * inversesqrt(sqrt(radius * (radius + 0.5) + 0.002)) + 20.0 * u_seed;
    vec2 warp = vec2(noise(13.0 * p - 1.1 * flow), noise(SLANT * p * 11.0 - 0.6 * flow));

    float glint = warp.x * warp.x;
    vec3 gilt = gilding * (hues[3] + 0.05) * (0.3 + 5.0 * glint * glint);
    vec3 light = hues[0] * 0.04 * warp.y;
    warp *= swirl;
    light = slice(light, noise(SLANT * (13.0 * p - vec2(0.7, 0.4) * flow) + warp) - 0.4, hues[0], 0.5 * hues[0], 0.3 * gilt);
    light = slice(light, noise((9.5 * p - vec2(1.0, -0.1) * flow) * SLANT + 0.9 * warp.yx) - 0.55, hues[0], hues[1], gilt);
    light = slice(light, noise(SLANT * (8.0 * p - vec2(1.2, 0.6) * flow) - 0.9 * warp) - 0.64, hues[2], 1.5 * hues[3], gilt);
    fragColor = finish(light * 1.7 / (1.0 + 2.0 * radius * radius * radius));
}
