// Three nested solids. Each is one point reflected in a kaleidoscope of three mirrors, and as the point wanders
// between the mirrors, the solid passes through every regular and half-regular form of its family.
#include "constants.glsl"
#include "project.glsl"
#include "rotate.glsl"
#include "tints.glsl"

const float FORM_SECONDS = 7.0;
const float FLOOR = -1.3;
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

// From 0 for the night round the lantern to 1 for its flame.
vec3 shade(float place) { return tints(mix(0.0, 0.5, place), 0.0, 0.04)[1]; }

void aim() {
    float phase = now() + 200.0 * u_seed;
    vec3 target = vec3(0.22 * (extent().x - 0.7) * sin(0.037 * phase), -0.25 + 0.06 * sin(0.11 * phase), 0.0);
    lens = lensAt(target + orbit(0.0, 0.27 + 0.06 * sin(0.05 * phase), 4.6), target, 0.0, 3.1, 0.03);
    lens.focus -= 0.7;
}

vec3 formOf(int shell) {
    if (shell == 0 && form != MORPHING) return normalize(TOUR[HELD_FORMS[max(form - 1, 0)]]);
    float stage = now() / FORM_SECONDS + 7.0 * u_seed + 2.37 * float(shell);
    vec3 from = TOUR[int(stage) % FORMS], to = TOUR[(int(stage) + 1) % FORMS];
    return mix(normalize(from), normalize(to), smoothstep(0.15, 0.85, fract(stage)));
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
    return Cell(shell, axes, vec3(1.0, 0.52, 0.22)[shell] * normalize(axes * formOf(shell)));
}

// The vertex's image in the mirror that is opposite one of the corners.
vec3 neighbour(Cell cell, int corner) {
    return reflect(cell.vertex, normalize(cross(cell.axes[(corner + 1) % 3], cell.axes[(corner + 2) % 3])));
}

// A cell holds a kite-shaped piece of each of its three faces, from the face's middle to the middles of two edges.
// This is the point of it for this vertex of a quad.
vec3 kitePoint(Cell cell, int face) {
    vec2 corner = quadCorner();
    if (corner.x != corner.y) return 0.5 * (cell.vertex + neighbour(cell, (face + (corner.x > 0.0 ? 2 : 1)) % 3));
    return corner.x > 0.0 ? cell.vertex : cell.axes[face] * dot(cell.axes[face], cell.vertex);
}

// How far inside each of those two edges a point of the kite is.
vec2 insetOf(Cell cell, int face, vec3 point) {
    vec3 normal = cell.axes[face], first = cell.axes[(face + 1) % 3], second = cell.axes[(face + 2) % 3];
    first = normalize(first - normal * dot(first, normal));
    second = normalize(second - normal * dot(second, normal));
    return vec2(dot(cell.vertex - point, first), dot(cell.vertex - point, second));
}

vec3 stainOf(Cell cell, int face) {
    return shade(0.2 * float(cell.shell) + vec3(0.1, 0.75, 0.4)[face] + 0.16 * cell.axes[face].x);
}

// Every edge joins an even cell to an odd one, so half of the cells give them all: 180, 72 and 36.
Cell cellOfEdge(int edge) {
    int pair = edge / 3;
    bool inverted = (pair >= 30 && pair < 60) || (pair >= 72 && pair < 84);
    return cellAt(2 * pair + (inverted ? 1 : 0));
}
