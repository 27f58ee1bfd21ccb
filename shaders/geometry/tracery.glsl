// The brass tracery and the stained glass of the outer solid, in a frame where x, y and z are normal to three of its mirrors.
// The panes and their shadows both come from this, so they match.

// The corners of the kaleidoscope's triangle: the axes of fivefold, twofold and threefold symmetry. Every face is
// normal to an image of one.
const vec3 FIVEFOLD = vec3(0.52573111, 0.0, 0.85065081), TWOFOLD = vec3(0.0, 0.0, 1.0);
const vec3 THREEFOLD = vec3(0.0, 0.35682209, 0.93417236);
const mat3 AXES = mat3(FIVEFOLD, TWOFOLD, THREEFOLD);
// The normal of the triangle's third mirror. The others are x and y.
const vec3 SLANTED = vec3(-0.5, -0.80901699, 0.30901699);

#stage vertex
#include "solids.glsl"

// The solid's vertex within the triangle.
flat out vec3 corner;
// The glass of the borders, the petals and the middles.
flat out mat3 glass;
flat out vec3 brass;

// From the world to that frame, for a cell of the outer solid.
mat3 intoTriangle(Cell cell) { return AXES * inverse(cell.axes); }

void passTracery() {
    corner = normalize(AXES * formOf(0));
    glass = mat3(shade(0.0), shade(0.33), shade(0.67));
    brass = shade(1.0);
}

#stage fragment
#include "falloff.glsl"

flat in vec3 corner;
flat in mat3 glass;
flat in vec3 brass;

// Reflects a direction until it lies within the triangle.
vec3 fold(vec3 direction) {
    for (int turn = 0; turn < 3; turn++) {
        direction = abs(direction);
        direction -= 2.0 * min(dot(direction, SLANTED), 0.0) * SLANTED;
    }
    return direction;
}

vec3 tangent(vec3 normal, vec3 towards) { return normalize(towards - normal * dot(towards, normal)); }

struct Pane {
    vec3 colour;
    float metal;  // the share that brass covers
    float clear;  // 1 in the middle of a face, where the glass is not frosted
};

// What lies in a folded direction from the middle of the solid.
Pane paneAt(vec3 direction, float blur) {
    vec3 heights = corner * AXES, reach = heights / (direction * AXES);
    bool isFive = reach.x < min(reach.y, reach.z), isTwo = reach.y < reach.z;
    vec3 first = isFive ? tangent(FIVEFOLD, TWOFOLD) : isTwo ? tangent(TWOFOLD, THREEFOLD) : tangent(THREEFOLD, FIVEFOLD);
    vec3 second = isFive ? tangent(FIVEFOLD, THREEFOLD) : isTwo ? tangent(TWOFOLD, FIVEFOLD) : tangent(THREEFOLD, TWOFOLD);
    vec3 toCorner = corner - direction * min(reach.x, min(reach.y, reach.z));
    float inset = min(dot(toCorner, first), dot(toCorner, second)), fromCorner = length(toCorner);
    float height = isFive ? heights.x : isTwo ? heights.y : heights.z, size = sqrt(max(1.0 - height * height, 0.0));

    // A pierced border runs round each face. Arcs round each corner hold jewels and petals, and leave a clear star.
    float pastBorder = inset - 0.056, pastArc = fromCorner - 0.56 * size;
    float alongEdge = sqrt(max(fromCorner * fromCorner - inset * inset, 0.0));
    float hole = 0.0115 - length(vec2(0.04 * (fract(alongEdge / 0.04) - 0.5), inset - 0.036));
    float fromLead = min(min(abs(pastArc), abs(fromCorner - 0.39 * size)), abs(fromCorner - 0.78 * size) + 0.002);
    float open = max(min(fromLead - 0.006, pastBorder), hole);
    float inside = smoothstep(-blur, blur, pastBorder), star = smoothstep(-blur, blur, pastArc);
    vec3 petal = (fromCorner < 0.39 * size) == isFive ? glass[1] : glass[0];
    // Glass is darker where it meets the lead.
    vec3 colour = mix(glass[2], mix(petal * min(0.35 + 25.0 * open + 10.0 * blur, 1.0), glass[2], star), inside);
    return Pane(colour, smoothstep(blur, -blur, open), inside * star);
}
