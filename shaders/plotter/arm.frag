// The machine: a rail behind the sheet, a carriage on it, and the arm that holds the pen. Every part is a block with bevelled edges.

#stage vertex
#include "studio.glsl"

const int BLOCKS = 11;
const float RAIL = 0.72;  // its y
const vec3 ALUMINIUM = vec3(0.13, 0.14, 0.16), BLACK = vec3(0.006, 0.006, 0.008), BRASS = vec3(0.34, 0.15, 0.025);

struct Block {
    vec3 middle, reach;
    vec3 colour;
    float holes;  // their radius, in a row along its top
};

out vec3 place, light;
out vec3 table;
flat out vec4 face;
flat out vec3 colour;

// From the bottom and the back.
Block blockOf(int index, vec3 tip) {
    if (index == 0) return Block(vec3(0.0, RAIL, 0.02), vec3(1.0, 0.075, 0.02), BLACK, 0.0);
    if (index < 3) return Block(vec3(0.0, RAIL + (index == 1 ? 0.045 : -0.045), 0.046), vec3(0.98, 0.011, 0.006), ALUMINIUM, 0.004);
    if (index == 3) return Block(vec3(tip.x, RAIL, 0.06), vec3(0.085, 0.08, 0.008), BRASS, 0.0);
    if (index == 4) return Block(vec3(tip.xy + vec2(0.0, 0.76), 0.078), vec3(0.026, 0.68, 0.01), BLACK, 0.0);
    if (index == 5) return Block(vec3(tip.xy + vec2(0.0, 0.76), 0.092), vec3(0.013, 0.68, 0.004), ALUMINIUM, 0.005);
    if (index == 6) return Block(vec3(tip.x, RAIL, 0.125), vec3(0.045, 0.045, 0.03), 2.0 * BLACK, 0.0);
    if (index == 7) return Block(vec3(tip.x, RAIL, 0.16), vec3(0.046, 0.046, 0.006), ALUMINIUM, 0.014);
    if (index == 8) return Block(vec3(tip.xy + vec2(0.0, 0.11), 0.113), vec3(0.032, 0.04, 0.017), 2.0 * BLACK, 0.0);
    if (index == 9) return Block(vec3(tip.xy + vec2(0.0, 0.062), 0.1), vec3(0.042, 0.008, 0.045), BRASS, 0.0);
    return Block(tip + vec3(0.0, 0.034, 0.098), vec3(0.016, 0.02, 0.012), ALUMINIUM, 0.005);
}

void main() {
    aimCamera();
    bool isShadow = gl_InstanceID < 3 * BLOCKS;
    Block block = blockOf(gl_InstanceID / 3 % BLOCKS, staged(TIP).xyz);

    // Of each two opposite faces, the one that the eye sees is drawn, or for a shadow the one that the lamp sees.
    int axis = gl_InstanceID % 3;
    vec3 normal = vec3(equal(ivec3(axis), ivec3(0, 1, 2))), first = normal.zxy, second = normal.yzx;
    vec3 toEye = vec3(lens.eye.x, -lens.eye.z, lens.eye.y) - block.middle;
    vec3 toViewer = isShadow ? toLamp() : toEye;
    normal *= sign(dot(normal, toViewer));
    vec2 reach = vec2(dot(block.reach, first), dot(block.reach, second)), offset = quadCorner() * reach;
    vec3 corner = block.middle + normal * block.reach + offset.x * first + offset.y * second;

    float blur = length(vec2(0.5, 1.2) * blurAt(max(depthOf(inWorld(corner)), 0.1))) + (isShadow ? 0.035 * corner.z : 0.0);
    corner += blur * (quadCorner().x * first + quadCorner().y * second);
    place = vec3(offset + blur * quadCorner(), blur);
    face = vec4(reach, axis == 2 ? block.holes : 0.0, float(isShadow));

    // Brushed metal is brightest where it mirrors the lamp.
    float gloss = pow(max(dot(reflect(-toLamp(), normal), normalize(toEye + block.middle - corner)), 0.0), 3.0);
    light = (0.3 * lightAt(staged(LAMP).zw) + 0.7) * (0.3 + 0.7 * max(dot(normal, toLamp()), 0.0) + 1.4 * gloss + 0.25 * max(-normal.y, 0.0));
    table = corner - vec3(staged(LAMP).zw, 0.0);
    colour = block.colour;
    gl_Position = throughLens(inWorld(isShadow ? shadowOf(corner) : corner));
}

#stage fragment
#include "falloff.glsl"

in vec3 place;      // on the face, and the blur
in vec3 light;
in vec3 table;      // the same place in the table's axes, from the middle of the lamp's pool
flat in vec4 face;  // half its size, the radius of its holes, and 1 for a shadow
flat in vec3 colour;

const float BEVEL = 0.0022, HOLE_SPACING = 0.07;

void main() {
    float blur = place.z;
    vec2 inside = face.xy - abs(place.xy), covers = clamp(0.75 + 0.75 * inside / blur, 0.0, 1.0);
    float cover = covers.x * covers.y;
    if (face.w > 0.5) {
        fragColor = vec4(0.0, 0.0, 0.0, 0.6 * cover);
        return;
    }
    float bevel = stripe(min(inside.x, inside.y), BEVEL, 2.0 * blur);
    float fromHole = length((fract(place.xy / HOLE_SPACING + 0.5) - 0.5) * HOLE_SPACING);
    float brushed = textureLod(tooth, place.xy * (face.x > face.y ? vec2(0.05, 1.5) : vec2(1.5, 0.05)), log2(blur * float(textureSize(tooth, 0).x))).z;
    vec3 surface = colour * (0.3 + 1.6 * brushed) * (1.0 - 0.95 * stripe(fromHole, face.z, 2.0 * blur));
    // The lamp draws bands of light across the brushing, and a face darkens towards its foot.
    float band = bell(2.2 * sin(5.0 * (table.x + table.y) + 22.0 * table.z + 14.0 * (face.x > face.y ? place.y : place.x)));
    float shade = (0.1 + bell(0.9 * table.xy)) * (0.7 + 2.6 * band) * min(0.25 + 8.0 * table.z, 1.3);
    fragColor = cover * vec4(shade * light * mix(surface, 3.5 * colour + 0.1, bevel), 1.0);
}
