// The light of the painted wood, from a texel of `canvas` and one of `air`.
vec3 woodLight(vec3 painted, vec4 haze, vec3 beamHue) {
    float hidden = painted.b * painted.b;
    return haze.rgb * haze.rgb * mix(painted.r * painted.r, 1.0, hidden) + beamHue * (haze.a * haze.a * painted.b);
}
