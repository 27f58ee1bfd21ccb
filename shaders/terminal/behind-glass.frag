// What is soft and moves: the city behind the window, and the glow in the tube. It stores the light's square root.

#stage vertex
#include "pan.glsl"

out vec3 ray;
flat out vec3 eye;

void main() {
    lens = fixedLens();
    ray = lensRay(fixedPoint(quadCorner()));
    eye = lens.eye;
    gl_Position = vec4(quadCorner(), 0.0, 1.0);
}

#stage fragment
#include "bloom-light.glsl"
#include "falloff.glsl"
#include "finish.glsl"
#include "inks.glsl"
#include "layout.glsl"
#include "skyline.glsl"
#include "view.glsl"

in vec3 ray;
flat in vec3 eye;

const float BLUR = 0.007;

vec3 towersInHaze(vec2 direction) {
    vec3 night = inkOf(NIGHT);
    vec3 light = night * (0.022 + 0.17 * bell(6.0 * direction.y)) + 0.16 * inkOf(LAMP) * vec3(1.0, 0.6, 0.6) * bell(14.0 * (direction.y + 0.04));
    for (int row = 0; row < SKYLINE_ROWS; row++) {
        float across = direction.x / towerWidth(row), edge = round(across), soft = BLUR / towerWidth(row);
        vec2 under = smoothstep(-BLUR, BLUR, vec2(roofOf(row, int(edge) - 1), roofOf(row, int(edge))) - direction.y);
        light = mix(light, night * 0.05 / float(1 + row * row), 0.75 * mix(under.x, under.y, smoothstep(-soft, soft, across - edge)));
    }
    return light;
}

vec3 tubeGlow(vec2 share, vec2 place) {
    float hum = fract(0.5 * share.y + 0.07 * now()), raster = 1.0 + 5.0 * hum * hum * hum * (1.0 - hum);
    return 0.011 * inkOf(PHOSPHOR) * raster * max(1.0 - 0.45 * dot(share, share), 0.0) + glow * (0.3 * glowAt(place) + 0.06 * hazeAt(place));
}

void main() {
    vec2 place = gl_FragCoord.xy / u_resolution;
    vec2 share = (eye.xy - ray.xy * eye.z / ray.z - GLASS_CENTRE.xy) / GLASS_SIZE;
    vec3 light;
    if (max(abs(share.x), abs(share.y)) < 1.1) light = tubeGlow(share, place);
    else light = towersInHaze(vec2(atan(ray.x, -ray.z), ray.y / length(ray.xz))) + textureLod(cityLights, place, 0.0).rgb;
    fragColor = vec4(sqrt(light / (1.0 + 0.6 * light)) + dither(), 1.0);
}
