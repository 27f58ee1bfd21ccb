// The sky and the far city, and the water that mirrors them and the chart.
#include "sky-store.glsl"

#stage vertex
#include "camera.glsl"

out vec3 sight;
// Its y is the height above the water.
flat out vec3 eye, warm, cool;
flat out SkyLight sky;

void main() {
    setCamera();
    sight = lensRay(quadCorner() * extent() / u_zoom_scale);
    eye = lens.eye - vec3(0.0, WATER, 0.0);
    sky = storedSky(lights);
    warm = mix(texelFetch(lights, ivec2(11, 0), 0).rgb, vec3(1.0, 0.45, 0.15), 0.6);
    cool = mix(grid, pale, 0.5);
    gl_Position = vec4(quadCorner(), 0.0, 1.0);
}

#stage fragment
#include "city.glsl"
#include "rotate.glsl"
#include "view.glsl"

in vec3 sight;
flat in vec3 eye, warm, cool;
flat in SkyLight sky;

// Radians from the chart's far side to the afterglow.
const float SUN_BEARING = 0.55;

vec3 distantLight(vec3 ray) {
    vec2 place = vec2(atan(ray.x, 1e-6 - ray.z), ray.y) / SKYLINE_SPAN, towardsSun = rotate(-SUN_BEARING) * vec2(ray.x, -ray.z);
    vec3 city = textureLod(skyline, vec2(place.x, clamp(place.y, 0.005, 0.99)), 0.0).xyz;
    // The chart needs the dark, so a bright sky is exposed less.
    float exposure = 0.12 / max(sky.horizon.b + sky.horizon.r * 0.3, 0.2);
    vec3 air = exposure * skyDome(sky, vec3(towardsSun.x, 1.25 * ray.y, towardsSun.y)) * bell(0.9 * ray.y) + 0.02 * warm * bell(7.0 * ray.y);
    return air * city.z * (0.3 + 0.7 * city.z) + 1.7 * exposure * (warm * city.x * city.x + cool * city.y * city.y);
}

void main() {
    vec3 ray = normalize(sight);
    float down = max(-ray.y, 1e-3), isWater = 1.0 - smoothstep(-0.003, 0.003, ray.y);
    vec2 place = (eye.xz + ray.xz * eye.y / down) * vec2(0.045, 0.085);
    vec2 slope = texture(ripples, place + vec2(0.004, 0.011) * now()).xy + texture(ripples, 1.3 * place - vec2(0.006, 0.009) * now()).zw - 1.0;
    slope *= isWater;
    vec3 mirrored = vec3(ray.x + 0.012 * slope.x, abs(abs(ray.y) * (1.0 - 0.4 * isWater) + 0.2 * slope.y), ray.z);
    vec2 shifted = gl_FragCoord.xy / u_resolution + slope * vec2(0.12, 0.9) * min(down, 0.2);
    vec3 light = distantLight(mirrored) + isWater * textureLod(mirror, shifted, 0.0).rgb;
    fragColor = vec4(light * mix(1.0, 0.7 * fresnel(down, 0.25), isWater), 1.0);
}
