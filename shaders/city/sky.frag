// The sky, with far hills and clouds that the city lights from below at night. Alpha is how open it is.
#include "air.glsl"
#include "cloud-layer.glsl"

#stage vertex
flat out SkyLight sky;
flat out CloudLight onClouds;

void main() {
    setScene();
    sky = storedSky(lights);
    onClouds = cloudLight(sky, storedLight(GOLD).rgb);
    coverBand(horizon - 0.05, viewEdge().y);
}

#stage fragment
#include "night-stars.glsl"

flat in SkyLight sky;
flat in CloudLight onClouds;

// The share of the sky that two ranges of hills hide.
float hills(vec3 direction) {
    vec2 crests = vec2(0.14, 0.085) * (textureLod(mist, vec2(0.45 * direction.x, 0.3), 0.0).xy - 0.22);
    return dot(clamp((crests - direction.y) / pixel + 0.5, 0.0, 1.0), vec2(0.5)) * smoothstep(-0.002, 0.035, direction.y);
}

void main() {
    vec3 direction = normalize(ray), clear = hazeLight(sky, warm(), cool(), direction);
    CloudLayer layer = CloudLayer(cloudiness, now(), FINEST_CLOUD, CLOUD_SLICES, sliceJitter(gl_FragCoord.xy));
    vec4 cloud = cloudsAlong(vec3(direction.x, max(direction.y, 0.0), direction.z), clear, pixel, layer, onClouds);
    cloud *= smoothstep(0.02, 0.12, direction.y) * (0.94 - 0.2 * sky.darkness);
    cloud.rgb += cloud.a * (cloud.a * sky.darkness * bell(2.6 * direction.y) * (0.08 * sqrt(warm()) * warm().r + 0.02 * cool()) + 0.25 * clear);
#if HAS_FINE_DETAIL
    clear += sky.starlight * smoothstep(0.1, 0.35, direction.y) * starLight(amongStars(direction), 40.0, pixel);
#endif
    float land = hills(direction);
    fragColor = mix(vec4(cloud.rgb, 0.0) + (1.0 - cloud.a) * vec4(clear, 1.0), vec4(0.3 * clear + 0.9 * ambient(), 0.0), land / max(haze, 1.0));
}
