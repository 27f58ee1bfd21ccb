// Stripes and boxes with soft edges, whose light in all stays the same however wide the blur.

// How much of a pixel at x is covered by a stripe from -halfWidth to halfWidth.
float band(float x, float halfWidth, float blur) {
    vec2 edges = smoothstep(-1.0, 1.0, (x + vec2(halfWidth, -halfWidth)) / blur);
    return edges.x - edges.y;
}

float boxCover(vec2 p, vec2 halfSize, vec2 blur) { return band(p.x, halfSize.x, blur.x) * band(p.y, halfSize.y, blur.y); }

// Such a stripe at every whole number. They even out as the blur nears their spacing.
float bands(float x, float halfWidth, float blur) {
    float away = abs(fract(x + 0.5) - 0.5);
    return mix(band(away, halfWidth, blur), 2.0 * halfWidth, smoothstep(0.3, 0.8, blur));
}
