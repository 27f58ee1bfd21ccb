// Steam with the lamp behind it, and more pipes far out of focus.

#stage vertex
#include "stage.glsl"

out vec3 ray;
out vec2 point;
flat out vec3 eye, warm, cool;

void main() {
    setCamera();
    point = quadCorner() * extent() / u_zoom_scale;
    ray = lensRay(point);
    eye = lens.eye;
    warm = warmInk();
    cool = coolInk();
    gl_Position = vec4(quadCorner(), 0.0, 1.0);
}

#stage fragment
#include "hash.glsl"
#include "stage.glsl"

in vec3 ray;
in vec2 point;
flat in vec3 eye, warm, cool;

const float SPACING = 5.0;

// Lays a row of parallel pipes over `light`. They run along y.
vec3 behindPipes(vec3 light, vec2 place, uint key, float blur, vec3 shade, vec3 shine) {
    vec4 chance = random4(key + uint(int(floor(place.x / SPACING)) + 999));
    float across = (fract(place.x / SPACING) - 0.35 - 0.3 * chance.x) * SPACING;
    float collar = stripe((fract(0.12 * place.y + chance.z) - 0.5) * 8.0, 0.3, blur), radius = 0.3 + 0.4 * chance.y + 0.2 * collar;
    float cover = smoothstep(-blur, blur, radius - abs(across)) * step(chance.w, 0.7);
    return mix(light, shade + shine * bell((across - 0.5 * radius) / (0.8 * blur)) * (1.0 + 2.0 * collar), cover);
}

void main() {
    vec2 away = point - lampInView(), swirl = textureLod(mist, 0.11 * point - vec2(0.002, 0.005) * now(), 0.0).xy;
    float billows = textureLod(mist, vec2(0.2, 0.14) * point + 0.22 * swirl - vec2(0.003, 0.011) * now(), 0.0).z;
    float shafts = textureLod(mist, 0.16 * normalize(away + 1e-6) + 0.002 * now(), 0.0).w;
    vec3 glow = steamLight(point, warm, cool), light = glow * (0.3 + 1.2 * shafts), shine = warm * (0.006 + 0.22 * bell(0.6 * away));
    for (int layer = 0; layer < 2; layer++) {
        float far = float(1 - layer);
        vec2 place = eye.xy + ray.xy * (15.0 + 7.0 * far);
        vec3 shade = glow * (0.15 + 0.3 * far);
        if (layer == 1) light = behindPipes(light, place.yx, seedKey(), 0.36, shade, 0.6 * shine);
        light = behindPipes(light, place * vec2(lampSide(), 1.0), seedKey() + uint(layer) * 300u + 150u, 0.36 + 0.3 * far, shade, shine * (1.0 - 0.6 * far));
    }
    float thick = smoothstep(0.47, 0.72, billows) * 0.55 * mistiness;
    fragColor = vec4(mix(light, 2.0 * glow + (0.06 + cool) * 0.13 * bell(0.36 * away), min(thick, 1.0)), 1.0);
}
