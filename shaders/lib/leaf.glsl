// The shape of one leaf of foliage.glsl. Fragment shaders only.
in vec2 place, leafPlace;
flat in float leafCurl;

// How much of this pixel the leaf covers.
float leafCover() {
    float along = leafPlace.y, across = leafPlace.x - leafCurl * along * along;
    float halfWidth = 2.6 * sqrt(max(along, 0.0)) * (1.0 - along), pixel = fwidth(across) + 1e-4;
    return clamp(0.5 + (halfWidth - abs(across)) / pixel, 0.0, 1.0) * min(2.0 * halfWidth / pixel, 1.0);
}
