// The ridges of evening.glsl along a ray, for a fragment shader.

// How much of the sky they hide, and how much of the haze's light they show. `blur` is in radians.
vec2 ridgesAlong(vec3 ray, float blur) {
    float rise = abs(ray.y) * inversesqrt(dot(ray.xz, ray.xz));
    vec3 below = textureLod(ridges, vec2(0.36 * ray.x / (abs(ray.x) + abs(ray.z)), 0.5), 0.0).xyz - rise;
    // Each is darker than the one behind it, and has mist at its foot.
    vec3 covers = clamp(0.5 + below / blur, 0.0, 1.0), shades = vec3(0.36, 0.15, 0.03) + vec3(5.0, 6.0, 3.0) * max(below, 0.0);
    return vec2(max(covers.x, max(covers.y, covers.z)), mix(mix(shades.x, shades.y, covers.y), shades.z, covers.z));
}
