// The sky, with the sun or the moon, and the stars.
#include "sky.glsl"

#stage vertex

#stage fragment
#include "night-stars.glsl"
#include "sky-light.glsl"

const float DISC_RADIUS = 0.009;

// The sun's disc and its glare, or at night the moon's in its phase.
float disc(vec3 ray) {
    vec2 point = discPoint(ray, source, DISC_RADIUS);
    float squared = dot(point, point), off = distance(ray, source) / DISC_RADIUS;
    float phase = smoothstep(-0.1, 0.1, dot(vec3(point, sqrt(max(1.0 - squared, 0.0))), moonLitSide()));
    float glare = 5.0 / (1.0 + off * off) + 0.1 / (1.0 + 0.01 * off * off);
    return 8.0 * smoothstep(1.1, 0.8, off) * (darkness > 0.0 ? phase : 1.0) + glare * (darkness > 0.0 ? 0.2 : 1.0);
}

void main() {
    vec3 ray = normalize(view), direction = amongStars(ray), stars = vec3(0.0);
    float pixel = pixelSize() / focal();
#if LEVEL > 0
    stars = starLight(direction, 50.0, 0.8 * pixel);
#endif
    vec3 behind = domeLight(ray, side) + discLight * disc(ray) + stars * (darkness * smoothstep(0.0, 0.2, ray.y));
    vec4 cloud = highClouds(ray);
    fragColor = vec4(cloud.rgb + cloud.a * behind, 0.0);
}
