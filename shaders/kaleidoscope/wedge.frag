// Slices of banded stone with gilt edges, one over another, lit from behind. They well up from the middle.
#include "wedge.glsl"

#stage vertex
#include "hue.glsl"
#include "roles.glsl"

out vec2 point;
flat out mat4x3 hues;

void main() {
    vec2 size = wedgeSize();
    point = vec2(quadCorner().x < 0.0 ? -BORDER : size.x - BORDER, -BORDER);
    if (quadCorner().y > 0.0) point.y = point.x * mirrorNumber(1).y / mirrorNumber(1).x + 2.0 * BORDER;
    gl_Position = vec4(2.0 * inBuffer(point, size) - 1.0, 0.0, 1.0);

    hues = mat4x3(hueLoop(0.36 + tone), hueLoop(0.48 + tone), hueLoop(0.12 + tone), hueLoop(0.91));
    // The rinds cover most of the screen, so pale or green ones would glare.
    hues[0] /= 1.0 + 1.2 * hues[0].g;
    hues[1] /= 1.0 + 0.8 * hues[0].g;
    hues[0] = themed(hues[0], 0.55 * sqrt(secondAccentHue()) * mix(secondAccentHue(), backgroundHue(), 0.6));
    hues[1] = themed(hues[1], 0.8 * secondAccentHue());
    hues[2] = themed(hues[2], 0.9 * sqrt(accentHue()));
    hues[3] = themed(hues[3], mix(accentHue(), foregroundHue(), 0.15));
}

#stage fragment
#include "falloff.glsl"
#include "noise.glsl"
#include "view.glsl"

in vec2 point;
flat in mat4x3 hues;

const mat2 SLANT = mat2(0.8, 0.6, -0.6, 0.8);
const float GILT_WIDTH = 0.0011;

// Lays a slice over `behind`. The stone is where the noise at `place` is over `level`.
vec3 slice(vec3 behind, vec2 place, float level, vec3 rind, vec3 core, vec3 gilt) {
    float depth = noise(place) - level;
    vec2 slope = vec2(dFdx(depth), dFdy(depth));
    float pixel = length(slope) + 1e-6, phase = bands * depth * (1.0 - depth);
    float zigzag = abs(2.0 * fract(phase) - 1.0);
    float band = mix(zigzag * zigzag, 0.33, smoothstep(0.12, 0.5, bands * pixel));
    float glow = clamp(3.2 * depth, 0.0, 1.0);
#if FINE
    float hairlines = (noise(9.0 * phase) - 0.5) * bell(5.0 * bands * pixel);
    float crystals = noise(38.0 * place) * noise(SLANT * place * 53.0);
    band = max(band + 0.7 * hairlines + 2.5 * glow * glow * (crystals * crystals - 0.1), -0.15);
    gilt *= 0.45 + 2.2 * crystals;
#endif
    vec3 body = mix(rind * rind, core, glow * glow) * (0.1 + 2.0 * glow * glow) * (0.3 + 1.3 * band);

    // The slice's edge is rounded, and catches a lamp in the middle.
    float facing = max(slope.x / pixel, 0.0);
    body += 0.5 * (core + 0.3) * facing * facing * facing * facing * bell((depth - 0.035) / (0.015 + pixel));

    vec3 shaded = behind * (1.0 - 0.9 * smoothstep(-0.13, 0.02, depth));
    float edge = max(1.0 - abs(depth) / (pixel * (1.0 + GILT_WIDTH / (fineness * fwidth(point.x)))), 0.0);
    return mix(shaded, body + 2.0 * shaded * rind, clamp(0.5 + depth / pixel, 0.0, 1.0)) + gilt * edge * edge;
}

void main() {
    float radius = length(point), flow = 0.08 * now();
    vec2 p = fineness * point * inversesqrt(sqrt(radius * (radius + 0.5) + 0.002)) + 20.0 * u_seed;
    vec2 warp = vec2(noise(13.0 * p - 1.1 * flow), noise(SLANT * p * 11.0 - 0.6 * flow));

    float glint = warp.x * warp.x;
    vec3 gilt = gilding * (hues[3] + 0.05) * (0.3 + 5.0 * glint * glint);
    vec3 light = hues[0] * 0.04 * warp.y;
    warp *= swirl;
    light = slice(light, SLANT * (13.0 * p - vec2(0.7, 0.4) * flow) + warp, 0.4, hues[0], 0.5 * hues[0], 0.3 * gilt);
    light = slice(light, (9.5 * p - vec2(1.0, -0.1) * flow) * SLANT + 0.9 * warp.yx, 0.55, hues[0], hues[1], gilt);
    light = slice(light, SLANT * (8.0 * p - vec2(1.2, 0.6) * flow) - 0.9 * warp, 0.64, hues[2], 1.5 * hues[3], gilt);
    fragColor = vec4(sqrt(max(light, 0.0) * 1.8 / (BRIGHTEST * (1.0 + radius * radius))), 1.0);
}
