// The ground: the street grid in the light of its lamps.
#include "air.glsl"

#stage vertex
flat out vec3 origin;

void main() {
    setScene();
    origin = eye;
    coverBand(-viewEdge().y, horizon);
}

#stage fragment
#include "flight.glsl"

flat in vec3 origin;

// A stripe at every whole number, which evens out as the blur nears their spacing.
float stripes(float x, float halfWidth, float blur) {
    return mix(stripe(fract(x + 0.5) - 0.5, halfWidth, blur), 2.0 * halfWidth, clamp(2.0 * blur - 0.6, 0.0, 1.0));
}

void main() {
    float depth = min(origin.y / max(-ray.y, 1e-4), 300.0);
    vec2 place = origin.xz + depth * ray.xz;
    vec2 blur = 1.3 * pixel * depth * (1.0 + abs(ray.xz) * depth / origin.y);
    float inland = abs(place.x - riverMiddle(place.y)) - BANK_ROAD;
    vec2 paving = vec2(stripes(place.x, 0.07, blur.x + 0.01), stripes(place.y, 0.07, blur.y + 0.01));
    vec2 pools = vec2(stripes(3.0 * place.y, 0.2, 0.4 + 3.0 * blur.y), stripes(3.0 * place.x, 0.2, 0.4 + 3.0 * blur.x));
    vec3 light = 0.002 * cool + warm * (0.004 + dot(paving, 0.035 + 0.16 * pools * pools)) * smoothstep(0.05, 0.3, inland);
    float range = depth * length(ray.xz);
    fragColor = layer(throughAir(light, clearness(range), mistOver(place, range) * smoothstep(-0.5, 1.0, inland)), 1.0) +
            dither();
}
