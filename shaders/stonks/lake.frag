// The sky and the mountains, and the water that mirrors them and the chart.
#include "sky-store.glsl"

#stage vertex
#include "camera.glsl"

out vec3 sight;
// Its y is the height above the water.
flat out vec3 eye, mistLight;
flat out SkyLight sky;

void main() {
    setCamera();
    sight = lensRay(quadCorner() * extent() / u_zoom_scale);
    eye = lens.eye - vec3(0.0, WATER, 0.0);
    sky = storedSky(lights);
    mistLight = mist;
    gl_Position = vec4(quadCorner(), 0.0, 1.0);
}

#stage fragment
#include "rotate.glsl"
#include "view.glsl"

in vec3 sight;
flat in vec3 eye, mistLight;
flat in SkyLight sky;

// Radians from the chart's far side to the afterglow.
const float SUN_BEARING = 0.1;

// The ridges are the charts of past years. Range 0 is the farthest.
const int RANGES = 4;
const float TILES_A_RADIAN = 0.16, TILES_A_SECOND = 1e-4;

// `blur` is in radians.
vec3 distantLight(vec3 ray, float blur) {
    vec2 towardsSun = rotate(-SUN_BEARING) * vec2(ray.x, -ray.z);
    // The chart needs the dark, so a bright sky is exposed less.
    float exposure = 0.2 / max(sky.horizon.b + sky.horizon.r * 0.3, 0.2);
    vec3 air = exposure * skyDome(sky, vec3(towardsSun.x, max(1.7 * ray.y - 0.1, 0.02), towardsSun.y)) * bell(2.9 * ray.y), light = air;
    vec4 heights = textureLod(ridges, vec2(TILES_A_RADIAN * atan(ray.x, 1e-6 - ray.z) + TILES_A_SECOND * now(), 0.5), 0.0);
    // Each range is darker than the one behind it, and has mist at its foot.
    for (int range = 0; range < RANGES; range++) {
        float below = heights[range] - ray.y, far = 1.0 - float(range) / float(RANGES);
        vec3 slope = far * (0.2 * far * far * air + mistLight * (0.004 + 0.95 * clamp(below, 0.0, 0.05)));
        light = mix(light, slope, clamp(0.5 + below / blur, 0.0, 1.0));
    }
    return light;
}

void main() {
    vec3 ray = normalize(sight);
    float pixel = fwidth(ray.y), down = max(-ray.y, 1e-3), isWater = 1.0 - smoothstep(-0.003, 0.003, ray.y);
    vec2 place = (eye.xz + ray.xz * eye.y / down) * vec2(0.05, 0.16);
    vec2 slope = texture(ripples, place + vec2(0.004, 0.011) * now()).xy + texture(ripples, 1.3 * place - vec2(0.006, 0.009) * now()).zw - 1.0;
    slope *= isWater;
    vec3 mirrored = vec3(ray.x, abs(abs(ray.y) + 0.4 * down * slope.y), ray.z);
    vec2 shifted = gl_FragCoord.xy / u_resolution + slope * vec2(0.07, 0.35) * min(down, 0.2);
    vec3 light = distantLight(mirrored, 1.5 * pixel + 0.15 * down) + isWater * textureLod(mirror, shifted, 0.0).rgb;
    fragColor = vec4(light * mix(1.0, 0.75 * fresnel(down, 0.15), isWater) + 0.04 * mistLight * bell(38.0 * ray.y), 1.0);
}
