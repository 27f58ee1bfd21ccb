// The mark's own colour at a place in u_logo, in linear light. Where there is no mark, it is `otherwise`.
vec3 ownColour(vec2 uv, float level, vec3 otherwise) {
    vec4 texel = textureLod(u_logo_colors, uv, level);
    vec3 encoded = texel.rgb / max(texel.a, 0.002);
    // Black is lifted a little, or it would mirror nothing.
    return texel.a > 0.0 ? mix(encoded * encoded * (0.8 + 0.2 * encoded), vec3(1.0), 0.005) : otherwise;
}
