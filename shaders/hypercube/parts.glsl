// The tesseract as it is in this frame.
#include "tesseract.glsl"

vec4 corner(int index) { return texelFetch(corners, ivec2(index, 0), 0); }

// The edges come first, and then the joints.
vec3 middleOf(int part) {
    return part < EDGES ? 0.5 * (corner(edgeEnd(part, 0)) + corner(edgeEnd(part, 1))).xyz : corner(part - EDGES).xyz;
}

vec3 faceNormal(int face) {
    vec3 first = (corner(faceCorner(face, vec2(1.0))) - corner(faceCorner(face, vec2(-1.0)))).xyz;
    vec3 second = (corner(faceCorner(face, vec2(1.0, -1.0))) - corner(faceCorner(face, vec2(-1.0, 1.0)))).xyz;
    return normalize(cross(first, second) + 1e-6);
}
