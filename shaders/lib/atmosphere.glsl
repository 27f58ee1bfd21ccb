// Light that the Earth's air scatters, seen from the ground or from space. Lengths are in km from the Earth's centre,
// and the sun's light is 1. `scatteredLight` is costly and its result is smooth, so draw it to a small buffer.
#include "constants.glsl"

const float EARTH_RADIUS = 6371.0;
const float AIR_DEPTH = 100.0;

// What each takes out of a ray in 1 km at sea level, and the height in which it thins to 37 %.
const vec3 RAYLEIGH = vec3(0.0058, 0.0135, 0.0331);
const float RAYLEIGH_HEIGHT = 8.0;
const float AEROSOL = 0.012, AEROSOL_HEIGHT = 1.8;
// Ozone only absorbs, and keeps twilight blue. This is its whole layer, straight up.
const vec3 OZONE = vec3(0.016, 0.03, 0.0014);
const float OZONE_HEIGHT = 26.0;

// The distances along a ray of length 1 to a sphere round the centre. The first is the larger if it misses.
vec2 sphereSpan(vec3 from, vec3 ray, float radius) {
    float middle = -dot(from, ray);
    vec3 closest = from + middle * ray;
    float squared = radius * radius - dot(closest, closest);
    return squared < 0.0 ? vec2(1.0, -1.0) : middle + vec2(-1.0, 1.0) * sqrt(squared);
}

// The km of sea-level air and aerosol between a height and space, along a ray with this cosine to the vertical.
vec2 airColumn(float height, float cosine) {
    const vec2 HEIGHTS = vec2(RAYLEIGH_HEIGHT, AEROSOL_HEIGHT);
    vec2 level = sqrt(0.5 * PI * EARTH_RADIUS / HEIGHTS);
    vec2 rising = HEIGHTS * exp(-height / HEIGHTS) * level / ((level - 1.0) * abs(cosine) + 1.0);
    if (cosine >= 0.0) return rising;
    // A ray that falls first has twice the column from its lowest point, less the part behind it.
    float lowest = max((EARTH_RADIUS + height) * sqrt(max(1.0 - cosine * cosine, 0.0)) - EARTH_RADIUS, -20.0);
    return 2.0 * HEIGHTS * exp(-lowest / HEIGHTS) * level - rising;
}

// The share of the sun's light that reaches a height. It goes red and then black as the sun sets.
vec3 transmittance(float height, float cosine) {
    vec2 column = airColumn(height, cosine);
    float lowest = height - 0.5 * EARTH_RADIUS * min(cosine, 0.0) * min(cosine, 0.0);
    float crossings = smoothstep(2.0 * OZONE_HEIGHT, 0.6 * OZONE_HEIGHT, lowest) * (1.0 + smoothstep(0.0, -0.06, cosine));
    float ozone = crossings * inversesqrt(max(cosine, 0.0) * max(cosine, 0.0) + 2.0 * OZONE_HEIGHT / EARTH_RADIUS);
    return exp(-RAYLEIGH * column.x - AEROSOL * column.y - OZONE * ozone);
}

// The share of scattered light that goes into a steradian. `forward` is 0 for all ways alike, and near 1 for ahead.
float scatterPhase(float cosine, float forward) {
    float spread = 1.0 + forward * forward - 2.0 * forward * cosine;
    return (1.0 - forward * forward) / (4.0 * PI * spread * sqrt(spread));
}

// The light that reaches `from` along a ray, up to the ground or to space. White ground under a high sun gives 1.
vec3 scatteredLight(vec3 from, vec3 ray, vec3 sun, int steps) {
    vec2 span = sphereSpan(from, ray, EARTH_RADIUS + AIR_DEPTH), ground = sphereSpan(from, ray, EARTH_RADIUS);
    span.x = max(span.x, 0.0);
    if (ground.y > ground.x && ground.x > 0.0) span.y = ground.x;
    if (span.y <= span.x) return vec3(0.0);

    float cosine = dot(ray, sun), lowest = clamp(-dot(from, ray), span.x, span.y);
    float airPhase = 3.0 / (16.0 * PI) * (1.0 + cosine * cosine), aerosolPhase = scatterPhase(cosine, 0.72);
    // Steps are shortest at the lowest point, where the air is thickest.
    float before = -sqrt(lowest - span.x), stride = (sqrt(span.y - lowest) - before) / float(steps);
    vec3 light = vec3(0.0), clear = vec3(1.0);
    for (int i = 0; i < steps; i++) {
        float root = before + (float(i) + 0.5) * stride, across = 2.0 * max(abs(root), 0.25 * stride) * stride;
        vec3 point = from + (lowest + root * abs(root)) * ray;
        float radius = length(point), height = max(radius - EARTH_RADIUS, 0.0), sunUp = dot(point, sun) / radius;
        vec3 air = RAYLEIGH * exp(-height / RAYLEIGH_HEIGHT);
        float aerosol = AEROSOL * exp(-height / AEROSOL_HEIGHT);
        vec3 direct = transmittance(height, sunUp) * (air * airPhase + aerosol * aerosolPhase);
        // Light that has scattered more than once is taken to come from the sunlit air high above.
        vec3 again = vec3(0.35, 0.6, 1.0) * (0.04 * exp(-4.0 * sqrt(max(0.25 - sunUp, 0.0)) + 32.0 * min(sunUp, 0.0)));
        vec3 loss = air + aerosol + 1e-7, kept = exp(-loss * across);
        light += clear * (direct + again * (air + aerosol)) * (1.0 - kept) / loss;
        clear *= kept;
    }
    return PI * light;
}
