// The sky, with far hills. Alpha is how much they hide.
#include "air.glsl"

#stage vertex
flat out SkyLight sky;

void main() {
    setScene();
    sky = storedSky(lights);
    coverBand(horizon - 0.05, viewEdge().y);
}

#stage fragment
#include "night-stars.glsl"

flat in SkyLight sky;

// The share of the sky that two ranges of hills hide.
float hills(vec3 direction) {
    vec2 crests = vec2(0.14, 0.085) * (textureLod(mist, vec2(0.45 * direction.x, 0.3), 0.0).xy - 0.22);
    return dot(clamp((crests - direction.y) / pixel + 0.5, 0.0, 1.0), vec2(0.5)) * smoothstep(-0.002, 0.035, direction.y);
}

void main() {
    vec3 direction = normalize(ray), clear = hazeLight(sky, warm(), cool(), direction);
#if HAS_FINE_DETAIL
    clear += sky.starlight * smoothstep(0.1, 0.35, direction.y) * starLight(amongStars(direction), 40.0, pixel);
#endif
    float land = hills(direction);
    fragColor = mix(vec4(clear, 0.0), vec4(0.3 * clear + 0.9 * ambient(), 1.0), land / max(haze, 1.0));
}
