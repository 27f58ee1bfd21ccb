// Reads a small buffer as a smooth surface. Plain filtering shows a crease along every texel.

// A cubic B-spline through the texels round `place`, in four filtered reads. The buffer's filter must be linear.
vec3 smoothLookup(sampler2D picture, vec2 place) {
    vec2 size = vec2(textureSize(picture, 0)), texel = place * size - 0.5;
    vec2 past = fract(texel), before = 1.0 - past, corner = texel - past + 0.5;
    // Each read stands for two texels: the outer one's weight, over the pair's, says where between them it falls.
    vec2 outerLow = before * before * before / 6.0, outerHigh = past * past * past / 6.0;
    vec2 low = outerLow + 2.0 / 3.0 - past * past + 3.0 * outerHigh;
    vec2 from = (corner - outerLow / low) / size, to = (corner + 1.0 + outerHigh / (1.0 - low)) / size;
    vec3 below = mix(textureLod(picture, vec2(to.x, from.y), 0.0).rgb, textureLod(picture, from, 0.0).rgb, low.x);
    vec3 above = mix(textureLod(picture, to, 0.0).rgb, textureLod(picture, vec2(from.x, to.y), 0.0).rgb, low.x);
    return mix(above, below, low.y);
}
