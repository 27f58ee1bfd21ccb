// The coil is a stack of turned parts. There is no depth buffer: the far halves are drawn first, and then the near ones.
#include "metal.glsl"

#stage vertex
#include "complex.glsl"

// The height of its middle, the radius of its ring, half its straight length, and the radius of its edge.
const int PART_COUNT = 8, PLINTH = 0, WINDING = 1, FIRST_STEEL = 6;
const vec4 PARTS[PART_COUNT] = vec4[](
    vec4(0.14, 0.66, 0.11, 0.03), vec4(1.15, 0.17, 0.88, 0.02),
    vec4(0.33, 0.34, 0.0, 0.025), vec4(0.39, 0.43, 0.0, 0.025), vec4(0.45, 0.52, 0.0, 0.025), vec4(0.51, 0.61, 0.0, 0.025),
    vec4(2.03, 0.23, 0.0, 0.075), vec4(TOROID.y, TOROID_RING, 0.0, TOROID_TUBE));

out vec3 point, normal;
// How much of it is copper, how much is wound with wire, and how much it reflects.
flat out vec3 material;

// The corners of a cell's two triangles.
const ivec2 CORNERS[6] = ivec2[](ivec2(0, 0), ivec2(0, 1), ivec2(1, 0), ivec2(1, 0), ivec2(0, 1), ivec2(1, 1));

struct Spot {
    vec3 point, normal;
};

// `over` goes round the part's edge, and `around` round the coil, each as a cosine and a sine.
Spot spotOn(vec4 shape, vec2 over, vec2 around) {
    vec3 outward = vec3(around.x, 0.0, around.y), facing = over.x * outward + vec3(0.0, over.y, 0.0);
    vec3 place = shape.y * outward + shape.w * facing + vec3(0.0, shape.x + sign(over.y) * shape.z, 0.0);
    // What is not a ring is closed at both ends.
    if (shape.z > 0.0 && over.x < 0.01) place.xz = vec2(0.0);
    return Spot(place, facing);
}

void main() {
    setLens();
    passReflections();
    int part = gl_InstanceID % PART_COUNT;
    vec4 shape = PARTS[part];
    ivec2 cell = ivec2(gl_VertexID / 6 % CELLS_OVER, gl_VertexID / 6 / CELLS_OVER);
    // Only a ring has an inner side.
    vec2 overs = ((float(cell.x) + vec2(0.0, 1.0)) / float(CELLS_OVER) - 0.5) * (shape.z == 0.0 ? TAU : PI) + 0.001;
    vec2 arounds = (float(cell.y) + vec2(0.0, 1.0)) / float(CELLS_AROUND) + 0.5 + float(gl_InstanceID / PART_COUNT);
    arounds = atan(lens.eye.z, lens.eye.x) + PI * arounds;

    // A cell is left out if all its corners face away.
    bool isSeen = false;
    for (int index = 0; index < 4; index++) {
        ivec2 corner = ivec2(index / 2, index % 2);
        Spot spot = spotOn(shape, turn(overs[corner.x]), turn(arounds[corner.y]));
        isSeen = isSeen || dot(spot.normal, lens.eye - spot.point) > 0.0;
    }
    ivec2 corner = CORNERS[gl_VertexID % 6];
    Spot spot = spotOn(shape, turn(overs[corner.x]), turn(arounds[corner.y]));
    point = spot.point;
    normal = spot.normal;
    material = vec3(part > PLINTH && part < FIRST_STEEL, part == WINDING, part == PLINTH ? 0.55 : 1.0);
    gl_Position = isSeen ? throughLens(point) : NOWHERE;
}

#stage fragment
const float TURNS_A_METRE = 70.0;

in vec3 point, normal;
flat in vec3 material;

void main() {
    vec3 facing = normalize(normal), toEye = normalize(u_eye - point);
    // Fading the outline both smooths it and hides the corners of the mesh.
    float squared = dot(facing, toEye) * abs(dot(facing, toEye));
    float cover = clamp(squared / (fwidth(squared) + 1e-5), 0.0, 1.0);

    float turns = TURNS_A_METRE * point.y, wire = material.y * smoothstep(0.6, 0.2, fwidth(turns)) * sin(TAU * turns);
    vec3 light = reflection(point, facing) * (1.0 - 0.75 * material.y);
    // Wire spreads each light into an upright band.
    float across = dot(facing.xz, normalize(vec2(toEye.z, -toEye.x)));
    float bands = 0.45 * bell(7.0 * (across - 0.45)) + 0.22 * bell(7.0 * (across + 0.7)) + 0.02;
    light += material.x * bands * (0.15 + bell(0.9 * (point.y - 1.7))) * (0.6 * arcLight + 0.6) * (1.0 + 0.45 * wire);
    light *= material.z * mix(vec3(0.9), lampLight * sqrt(lampLight), material.x);
    if (cover <= 0.0) discard;
    fragColor = vec4((light + veil()) * cover * cover, cover);
}
