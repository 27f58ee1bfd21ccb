// The sun or the moon, and the clouds.
#include "seascape.glsl"

#stage vertex
void main() { coverHalf(1.0); }

#stage fragment
#include "complex.glsl"
#include "finish.glsl"
#include "noise.glsl"

const float FINEST_CLOUD = 0.007;  // as a share of the largest
const float SUN_RADIUS = 0.014;

// Noise from -0.5 to 0.5, and then its slope along x and y.
vec3 slopedNoise(vec2 p) {
    vec2 cell = floor(p), within = p - cell, ease = within * within * (3.0 - 2.0 * within);
    vec4 corners = cornerValues(cellKey(ivec2(cell)));
    vec2 rises = corners.yw - corners.xz, rows = corners.xz + rises * ease.x;
    vec2 slope = vec2(mix(rises.x, rises.y, ease.y), rows.y - rows.x);
    return vec3(rows.x + slope.y * ease.y - 0.5, 6.0 * within * (1.0 - within) * slope);
}

// How thick the cloud is at a place, and how much thicker towards the sun. Detail finer than `blur` is left out.
vec2 cloudAt(vec2 place, vec2 toSun, float blur) {
    const vec2 NEXT_OCTAVE = vec2(1.9, 1.1);
    vec2 sum = vec2(0.34 * clouds - 0.17, 0.0);
    float weight = 0.36;
    blur = max(blur, FINEST_CLOUD);
    // The loop tests at its end, which saves software rendering one iteration.
    do {
        vec3 layer = slopedNoise(place);
        sum += weight * clamp(2.0 - 2.5 * blur, 0.0, 1.0) * vec2(layer.x, dot(layer.yz, toSun));
        place = times(place, NEXT_OCTAVE) + 0.013 * time;
        toSun = 0.55 * times(toSun, NEXT_OCTAVE);
        weight *= 0.63;
        blur *= 2.2;
    } while (blur < 0.8);
    return sum;
}

// The sun and the clouds, in front of `clear` air. `near` is nearSun(ray).
vec3 sky(vec3 ray, vec3 clear, float near) {
    vec2 toSun = sun.xy - ray.xy;
    float glare = near * near * near * near;
    float disc = clamp((SUN_RADIUS * SUN_RADIUS - dot(toSun, toSun)) / (2.0 * SUN_RADIUS * pixel) + 0.5, 0.0, 1.0);

    // The clouds lie on a flat layer, which curves down to meet the horizon.
    float range = 1.0 / (ray.y + 0.1);
    vec2 place = vec2(1.1, 1.3) * ray.xz * range + vec2(0.008, 0.012) * time + 90.0 * u_seed;
    vec2 cloud = cloudAt(place, vec2(1.8, -1.8) * toSun * sqrt(near), 1.45 * pixel * range * range);
    // They thin out near the sun, since its path on the water never goes out.
    cloud.x -= 0.8 * near * max(cloud.x, 0.0);

    float cover = smoothstep(-0.02, 0.1, cloud.x) * clamp(17.0 * ray.y, 0.0, 1.0) * min(6.0 * clouds, 1.0);
    float lit = bell(9.0 * max(cloud.x + 1.25 * cloud.y + 0.03, 0.0));
    vec3 lining = duskColour * (1.7 * sqrt(near) - 0.02) + sunColour * (3.0 * near);
    vec3 colour = mix(clear, 0.04 * skyColour + 0.17 * clear + lit * lining, 0.94 * cover);
    return colour + sunColour * (20.0 * disc * (1.0 - cover) * (1.0 - cover) + 3.5 * glare * glare * glare);
}

void main() {
    vec3 ray = normalize(heading);
    fragColor = finish(sky(ray, air(ray), nearSun(ray)));
}
