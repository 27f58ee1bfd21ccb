// For the vertex shader of a pass with `grid`.

uniform ivec2 saver_grid;

// This vertex's column and row, from (0, 0) to the pass's `grid`.
ivec2 gridVertex() {
    // All rows are one strip. Each repeats its first and last vertex, so the triangles that join rows have no area.
    int rowLength = 2 * saver_grid.x + 4;
    int inRow = clamp(gl_VertexID % rowLength - 1, 0, 2 * saver_grid.x + 1);
    return ivec2(inRow >> 1, gl_VertexID / rowLength + (inRow & 1));
}

// The same, from (0, 0) to (1, 1).
vec2 gridPoint() {
    // A GPU divides by multiplying with a rounded reciprocal, so n / n can be just over 1.
    return min(vec2(gridVertex()) / vec2(saver_grid), 1.0);
}
