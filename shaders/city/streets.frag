// The ground: the street grid, and beyond the last buildings, the roofs of the suburbs.
#include "air.glsl"

#stage vertex
flat out vec3 origin;
flat out SkyLight sky;

void main() {
    setScene();
    origin = eye;
    sky = storedSky(lights);
    coverBand(-viewEdge().y, horizon);
}

#stage fragment
#include "flight.glsl"
#include "noise.glsl"
#include "shadow-map.glsl"

flat in vec3 origin;
flat in SkyLight sky;

const vec3 GRASS = vec3(0.05, 0.085, 0.03);

// A stripe at every whole number, which evens out as the blur nears their spacing.
float stripes(float x, float halfWidth, float blur) {
    return mix(stripe(fract(x + 0.5) - 0.5, halfWidth, blur), 2.0 * halfWidth, clamp(2.0 * blur - 0.6, 0.0, 1.0));
}

void main() {
    vec3 air = hazeLight(sky, warm(), cool(), normalize(ray));
    float depth = min(origin.y / max(-ray.y, 1e-4), 300.0), range = depth * length(ray.xz);
    vec2 place = origin.xz + depth * ray.xz;
    vec2 blur = 1.3 * pixel * depth * (1.0 + abs(ray.xz) * depth / origin.y);
    float inland = abs(place.x - riverMiddle(place.y)) - BANK_ROAD, built = smoothstep(0.3, 0.45, inland);
    vec2 paving = built * vec2(stripes(place.x, 0.07, blur.x + 0.01), stripes(place.y, 0.07, blur.y + 0.01));
    vec2 pools = vec2(stripes(3.0 * place.y, 0.2, 0.4 + 3.0 * blur.y), stripes(3.0 * place.x, 0.2, 0.4 + 3.0 * blur.x));

    float far = smoothstep(12.0, 22.0, range), roofs = noise(vec2(3.0, 1.3) * place);
    vec3 ground = mix(mix(GRASS, vec3(0.15), built), vec3(0.05), max(paving.x, paving.y));
    ground = mix(ground, GRASS + 0.5 * roofs * roofs * roofs, far);
    float sunlit = mix(sunlitShare(place - shadowMapCorner(origin), 0.0), 0.7, far);
    vec3 light = ground * ((0.6 + 0.4 * far) * ambient() + 1.8 * keyColour() * sunlit * max(key().y, 0.0));
    light += lampsOn() * warm() * (0.004 + dot(paving, 0.05 + 0.25 * pools * pools));
    light = throughMist(light, mistOver(place, range) * smoothstep(-0.5, 1.0, inland));
    fragColor = vec4(mix(air, light, clearness(range)), 1.0);
}
