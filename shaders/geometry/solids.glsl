// Three nested solids. Each is one point reflected in a kaleidoscope of three mirrors, and as the point wanders
// between the mirrors, the solid passes through every regular and half-regular form of its family.
#include "aspect.glsl"
#include "constants.glsl"
#include "framing.glsl"
#include "project.glsl"
#include "rotate.glsl"

const float FORM_SECONDS = 16.0;
const vec3 SHELL_RADII = vec3(1.0, 0.46, 0.24);
// How near the point is to each corner of the kaleidoscope. For the outer solid these are the icosahedron, the
// football, the icosidodecahedron, the truncated dodecahedron, the dodecahedron and the two rhombic forms.
const int FORMS = 7;
const vec3 TOUR[FORMS] = vec3[](vec3(1.0, 0.0, 0.0), vec3(1.0, 1.7, 0.0), vec3(0.0, 1.0, 0.0), vec3(0.0, 1.0, 0.87),
                                vec3(0.0, 0.0, 1.0), vec3(1.0, 0.0, 1.5), vec3(1.0, 1.7, 1.5));
// The choices of `form`: the first takes the tour, and the rest stay at these stops of it.
const int MORPHING = 0;
const int HELD_FORMS[3] = int[](0, 1, 4);

// One image of the kaleidoscope's triangle.
struct Cell {
    // From 0 for the outer solid.
    int shell;
    // Its corners, which are the normals of the three faces that meet at `vertex`.
    mat3 axes;
    vec3 vertex;
};

// The colours of colours.frag, from 0 to 1.
vec3 shade(float place) { return textureLod(colours, vec2(mix(0.125, 0.875, place), 0.5), 0.0).rgb; }

void aim() {
    lens = framedLens(framing * vec2(1.0 - 0.6 * uprightness(), 1.0), 1.0, 0.008);
    lens.focus *= 0.8;
}

vec3 formOf(int shell) {
    if (shell == 0 && form != MORPHING) return normalize(TOUR[HELD_FORMS[max(form - 1, 0)]]);
    float stage = now() / FORM_SECONDS + 7.0 * u_seed + 2.37 * float(shell);
    vec3 from = TOUR[int(stage) % FORMS], to = TOUR[(int(stage) + 1) % FORMS];
    return mix(normalize(from), normalize(to), smoothstep(0.2, 0.8, fract(stage)));
}

// The triangle between the middle of a face with this many sides, the middle of its edge, and its corner.
mat3 firstTriangle(int sides) {
    float wedge = PI / float(sides);
    float toEdge = acos(0.5 / sin(wedge)), toCorner = acos(1.0 / (tan(wedge) * sqrt(3.0)));
    return mat3(0.0, 0.0, 1.0, sin(toEdge), 0.0, cos(toEdge), sin(toCorner) * rotate(wedge)[0], cos(toCorner));
}

// The solids have 120, 48 and 24 cells, numbered in turn. Each odd one is the mirror image of the one before.
Cell cellAt(int index) {
    int shell = index < 120 ? 0 : index < 168 ? 1 : 2, sides = 5 - shell;
    index -= ivec3(0, 120, 168)[shell];
    mat3 axes = firstTriangle(sides);
    mat3 overEdge = 2.0 * outerProduct(axes[1], axes[1]) - mat3(1.0);
    float turn = TAU / float(sides);

    if (index % 2 == 1) axes[2].y = -axes[2].y;
    axes = mat3(rotate(turn * float(index / 2))) * axes;
    // The first face and its neighbours make half of a solid, or the whole of a tetrahedron.
    int face = index / (2 * sides), halfFaces = ivec3(6, 3, 4)[shell];
    if (face % halfFaces > 0) axes = mat3(rotate(turn * float(face % halfFaces))) * overEdge * axes;
    if (face >= halfFaces) axes = -axes;

    if (shell == 0) axes = outerSpin * axes;
    if (shell == 1) axes = middleSpin * axes;
    if (shell == 2) axes = innerSpin * axes;
    return Cell(shell, axes, SHELL_RADII[shell] * normalize(axes * formOf(shell)));
}

// The vertex's image in the mirror that is opposite one of the corners.
vec3 neighbour(Cell cell, int corner) {
    return reflect(cell.vertex, normalize(cross(cell.axes[(corner + 1) % 3], cell.axes[(corner + 2) % 3])));
}

// Every edge joins an even cell to an odd one, so half of the cells give them all: 180, 72 and 36.
Cell cellOfEdge(int edge) {
    int pair = edge / 3;
    bool inverted = (pair >= 30 && pair < 60) || (pair >= 72 && pair < 84);
    return cellAt(2 * pair + (inverted ? 1 : 0));
}
