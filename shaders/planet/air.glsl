// The sunlight in the planet's thin air. `air` is the hue that it scatters.

// What is left of sunlight that has come this far through it.
vec3 reddened(vec3 air, float distance) {
    vec3 depth = (0.05 + air) * distance;
    return 1.0 / (1.0 + depth * (1.0 + depth));
}

// How much of the light the air turns through an angle with this cosine. Most goes onwards.
float scattering(float cosine) { return 0.75 + 0.25 * cosine * cosine + 0.2 / (1.06 - cosine); }
