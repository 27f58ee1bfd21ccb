// The sky: a layer of cloud, lit by the city from below and by the moon from behind.
#include "air.glsl"

#stage vertex
void main() {
    setScene();
    coverBand(horizon - 0.05, viewEdge().y);
}

#stage fragment
#include "moon.glsl"

float cloudAt(vec2 place) {
    vec2 drift = vec2(0.0007, 0.0012) * now();
    return 0.8 * texture(mist, 0.075 * place + drift).y + 0.2 * texture(mist, 0.27 * place + 2.0 * drift).z;
}

void main() {
    vec2 place = ray.xz / (max(ray.y, 0.0) + 0.09), toMoon = offsetFromMoon(ray);
    float cloud = cloudAt(place), cover = smoothstep(0.42, 0.62, cloud), clear = smoothstep(0.01, 0.17, ray.y);
    float underside = clamp(0.4 + 9.0 * (cloud - cloudAt(1.05 * place)), 0.0, 1.0);
    float moonlight = 0.5 * bell(toMoon / 0.055) + 0.09 * bell(toMoon / 0.26);
    vec3 pale = mix(cool, vec3(0.8), 0.3);
    vec3 lit = (warm * 0.11 * underside * underside + 0.05 * underside * sqrt(warm * cool) + 0.015 * cool) *
            bell(2.2 * ray.y) + pale * (moonlight + 0.004) * 4.0 * (1.06 - cover);
    vec3 open = hazeLight(ray.y) + 0.5 * moonlight * pale * clear;
    fragColor = vec4(layer(mix(open, lit + 0.4 * hazeLight(ray.y), cover * clear), 1.0).rgb + dither(), 1.0 - cover);
}
