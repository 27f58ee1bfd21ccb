// Cheap shapes for light, with no exp or pow.

// A bell that is 1 at 0, a quarter at 1, and has long tails.
float bell(float x) {
    float spread = 1.0 + x * x;
    return 1.0 / (spread * spread);
}

float bell(vec2 p) {
    float spread = 1.0 + dot(p, p);
    return 1.0 / (spread * spread);
}

// The share of a pixel, `blur` wide, that lies within `halfWidth` of a line `offset` away.
float stripe(float offset, float halfWidth, float blur) {
    return clamp((halfWidth - abs(offset)) / blur + 0.5, 0.0, min(1.0, 2.0 * halfWidth / blur));
}

// How much a surface reflects when seen at this cosine, given how much it does head on.
float fresnel(float cosine, float headOn) {
    float graze = clamp(1.0 - cosine, 0.0, 1.0), squared = graze * graze;
    return mix(headOn, 1.0, squared * squared * graze);
}
