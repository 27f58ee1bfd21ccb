// The faces of the outer solid, as six triangles for each of its cells.
#include "tracery.glsl"

#stage vertex
out vec3 folded, point;
flat out vec3 normal, eye;
out float blur;

// `side` is 1 for the faces that are turned towards the eye, and -1 for the rest.
void drawPanes(float side) {
    aim();
    passTracery();
    int triangle = gl_VertexID / 3, face = triangle % 3, edge = (face + 1 + triangle / 3 % 2) % 3;
    Cell cell = cellAt(triangle / 6);
    normal = cell.axes[face];
    eye = lens.eye;
    point = mat3(normal * dot(normal, cell.vertex), cell.vertex, 0.5 * (cell.vertex + neighbour(cell, edge)))[gl_VertexID % 3];
    folded = intoTriangle(cell) * point;
    float facing = dot(normal, normalize(eye - cell.vertex));
    blur = length(blurAt(depthOf(point))) * inversesqrt(abs(facing) + 0.03);
    gl_Position = side * facing > 0.0 ? throughLens(point) : NOWHERE;
}

#stage fragment
in vec3 folded, point;
flat in vec3 normal, eye;
in float blur;
