// A star of the catalogue as one small triangle, for a pass with `triangles`.
#stage vertex
out vec2 offset;
flat out vec3 light;

vec4 catalogueStar(int index) { return texelFetch(catalogue, ivec2(index & 1023, index >> 10), 0); }

// In radii of the star. The triangle cuts off a little of its faint edge.
vec2 starCorner() {
    int corner = gl_VertexID % 3;
    return corner == 0 ? vec2(0.0, 1.7) : vec2(corner == 1 ? -1.47 : 1.47, -0.85);
}

#stage fragment
in vec2 offset;
flat in vec3 light;

vec3 starShape() {
    float inside = max(1.0 - dot(offset, offset), 0.0);
    return light * inside * inside;
}
