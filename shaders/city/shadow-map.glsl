// `shadows` holds the height that the buildings' shadows reach up to, over the ground ahead of the eye.

const float MAPPED_LOTS = 32.0;

// It moves a whole lot at a time, so that shadows do not crawl.
vec2 shadowMapCorner(vec3 eye) { return floor(eye.xz) - vec2(0.5 * MAPPED_LOTS, 1.0); }

// `place` is measured from the map's corner.
float sunlitShare(vec2 place, float height) {
#if HAS_SHADOWS
    return clamp(1.15 - 12.0 * (textureLod(shadows, place / MAPPED_LOTS, 0.0).r - height), 0.0, 1.0);
#else
    return clamp(height + 0.4, 0.0, 1.0);
#endif
}
