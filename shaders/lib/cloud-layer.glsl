// A layer of broken cloud seen from below, in the light of sky-light.glsl. The sun still reddens it for a while after
// setting, and then the moon takes over.
#include "complex.glsl"
#include "noise.glsl"
#include "sky-light.glsl"

// What is the same for every pixel.
struct CloudLight {
    vec3 direction, colour;  // of the sun or the moon
    vec3 shade;              // of a cloud's unlit parts
    float overhead;          // 0 for a low sun, which lights only the edges, and 1 for a high one
};

// `gold` is the hue that was given to skyLight.
CloudLight cloudLight(SkyLight sky, vec3 gold) {
    float height = degrees(asin(sky.sun.y)), overhead = smoothstep(5.0, 19.0, height);
    vec3 sunlight = sunlightAt(0.75 * height + 1.0 + 0.5 * max(-height, 0.0), gold) * smoothstep(-7.5, -1.0, height);
    vec3 moonlight = 0.8 * sky.moonlight * smoothstep(7.5, 9.5, -height);
    vec3 shade = 0.42 * sky.zenith + overhead * (0.26 * sky.horizon + 0.02 * sky.sunlight);
    return CloudLight(height > -7.5 ? sky.sun : sky.moon, sunlight + moonlight, shade, overhead);
}

// Noise from -0.5 to 0.5, and then its slope along x and y.
vec3 slopedNoise(vec2 p) {
    vec2 cell = floor(p), within = p - cell, ease = within * within * (3.0 - 2.0 * within);
    vec4 corners = cornerValues(cellKey(ivec2(cell)));
    vec2 rises = corners.yw - corners.xz, rows = corners.xz + rises * ease.x;
    vec2 slope = vec2(mix(rises.x, rises.y, ease.y), rows.y - rows.x);
    return vec3(rows.x + slope.y * ease.y - 0.5, 6.0 * within * (1.0 - within) * slope);
}

// How thick the cloud is at a place, and how much thicker towards the light. Detail finer than `blur` is left out.
// `lift` is the height in the layer, by which the octaves slide over each other as a 3D noise's would.
vec2 cloudThickness(vec2 place, float lift, vec2 toLight, float blur, float time) {
    const vec2 NEXT_OCTAVE = vec2(1.9, 1.1);
    vec2 sum = vec2(0.0);
    float weight = 0.36;
    // The loop tests at its end, which saves software rendering one iteration.
    do {
        vec3 layer = slopedNoise(place);
        sum += weight * clamp(2.0 - 2.5 * blur, 0.0, 1.0) * vec2(layer.x, dot(layer.yz, toLight));
        place = times(place, NEXT_OCTAVE) + 0.013 * time + lift;
        lift *= -1.9;
        toLight = 0.55 * times(toLight, NEXT_OCTAVE);
        weight *= 0.63;
        blur *= 2.2;
    } while (blur < 0.8);
    return sum;
}

struct CloudLayer {
    float amount;  // from 0 for none to 1 for most of the sky
    float time;    // seconds, which move it and change its shapes
    float finest;  // the smallest detail, as a share of the largest. Each halving costs one more noise
    int slices;    // 1 for a flat layer, and 16 or more for clouds with sides. Each costs as much again
    float jitter;  // from 0 to 1, and different for each pixel, so that the slices do not show
};

// For CloudLayer's jitter. A regular pattern would beat against the slices.
float sliceJitter(vec2 pixel) { return random(cellKey(ivec2(pixel))); }

// The clouds along a ray, premultiplied, in front of `clear` sky. `pixel` is in radians.
vec4 cloudsAlong(vec3 ray, vec3 clear, float pixel, CloudLayer layer, CloudLight light) {
    const float DEPTH = 0.14;  // of the layer, as a share of its height
    float near = nearLight(ray, light.direction), nearness = sqrt(near);
    vec3 lining = light.colour * (1.8 * nearness + 3.0 * near + 0.04 + 0.6 * light.overhead);
    vec2 toLight = mix(vec2(1.8, -1.8) * (light.direction.xy - ray.xy) * nearness, vec2(0.0, -0.11), light.overhead);
    // The layer curves down to meet the horizon. A flat one is foreshortened there, and loses its detail.
    bool isFlat = layer.slices == 1;
    float range = 1.0 / (ray.y + 0.1), blur = max(pixel * range * (isFlat ? 1.45 * range : 2.0), layer.finest);
    float opacity = clamp(17.0 * ray.y, 0.0, 1.0) * min(6.0 * layer.amount, 1.0);
    vec2 place = vec2(1.1, 1.3) * ray.xz * range, drift = vec2(0.008, 0.012) * layer.time + 90.0 * u_seed;

    vec4 sum = vec4(0.0);
    for (int slice = 0; slice < layer.slices && sum.a < 0.98; slice++) {
        // From -0.5 at the base to 0.5 at the top.
        float level = (float(slice) + (isFlat ? 0.5 : layer.jitter)) / float(layer.slices) - 0.5;
        vec2 cloud = cloudThickness(place * (1.0 + DEPTH * (1.0 - ray.y) * (1.0 - 0.05 * range) * level) + drift, 0.22 * level, toLight, blur, layer.time);
        cloud.x += 0.34 * layer.amount - 0.17;
        // They thin out near the light, so that it is never lost.
        cloud.x -= 0.8 * near * max(cloud.x, 0.0);

        // A cloud narrows towards its top, which has the most light.
        float inside = cloud.x - (isFlat ? 0.0 : 0.035 + 0.2 * level * (level + 0.55));
        float cover = isFlat ? smoothstep(-0.02, 0.1, inside) : 8.5 / float(layer.slices) * smoothstep(-0.004, 0.03, inside);
        float depth = isFlat ? inside + 0.03 : 1.25 * inside + 0.035 - 0.11 * level;
        float lit = bell((9.0 - 3.5 * light.overhead) * max(depth + 1.25 * cloud.y, 0.0));
        sum += (1.0 - sum.a) * cover * vec4(light.shade + 0.17 * clear + lit * lining, 1.0);
    }
    return opacity * sum;
}
