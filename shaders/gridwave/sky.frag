// Stars, and a sun that sinks through widening slits.

#stage vertex
#include "dusk.glsl"

out vec3 ray;

void main() {
    setScene();
    ray = lensRay(quadCorner() * extent() / u_zoom_scale);
    gl_Position = vec4(quadCorner(), 0.0, 1.0);
}

#stage fragment
#include "band.glsl"
#include "finish.glsl"
#include "view.glsl"

in vec3 ray;
flat in vec3 lowColour, highColour, coolColour;

#include "air.glsl"

const float SLITS = 36.0, STAR_CELLS = 26.0;

vec3 sunlight(vec2 towards, float pixel) {
    float height = clamp(0.5 + 0.5 * (towards.y - sunCentre().y) / sunRadius(), 0.0, 1.0);
    float slit = bands(SLITS * towards.y + 0.35 * now(), max(0.5 * (0.72 - height), 0.0), SLITS * pixel);
    float disc = 1.0 - smoothstep(-pixel, pixel, distance(towards, sunCentre()) - sunRadius());
    return mix(lowColour, highColour, smoothstep(0.2, 1.0, height)) * (1.1 + 2.0 * height * height) * disc * (1.0 - slit) * smoothstep(0.0, 0.05, towards.y);
}

float starlight(vec2 towards, float pixel) {
    vec2 p = STAR_CELLS * (towards + vec2(0.002 * now(), 0.0)), cell = floor(p);
    vec4 star = random4(cellKey(ivec2(cell)) + seedKey());
    float radius = max(1.3 * pixel, 0.0011), near = max(1.0 - distance(p - cell, 0.15 + 0.7 * star.xy) / (STAR_CELLS * radius), 0.0);
    float size = star.z * star.z * star.z * 0.0011 / radius, twinkle = 0.4 + abs(fract(0.2 * now() + star.w) - 0.5);
    return 3.0 * near * size * size * twinkle * smoothstep(0.22, 0.5, distance(towards, vec2(0.5 * towards.x, 0.05)) / sun_size);
}

void main() {
    vec2 towards = ray.xy / max(-ray.z, 0.05);
    float pixel = 0.55 * pixelSize();
    fragColor = finish(airGlow(towards) + sunlight(towards, pixel) + mix(coolColour, vec3(1.0), 0.6) * starlight(towards, pixel));
}
