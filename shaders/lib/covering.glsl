// Smooth edges for a solid thing that is drawn in linear light, with blend = "over" and a [finish] table.

// Premultiplied light for a pixel that a surface partly covers. Plain multiplying would leave a bright edge white
// until it is almost uncovered, and so jagged.
vec4 covering(vec3 light, float cover) {
    float peak = max(light.r, max(light.g, light.b)), share = cover * cover;
    return vec4(light * share / (1.0 + peak * (1.0 - share)), cover);
}
