// A pool of coloured light, between the soft shadows of the frame.

#stage vertex
// The flame throws the outer solid's panes on the floor.
#include "solids.glsl"

out vec2 inset;
out vec3 direction;
flat out vec3 stain;

void main() {
    aim();
    Cell cell = cellAt(gl_InstanceID / 3);
    int face = gl_InstanceID % 3;
    direction = kitePoint(cell, face);
    inset = insetOf(cell, face, direction);
    stain = stainOf(cell, face);

    // The place on the floor is direction * FLOOR / direction.y. Left undivided, it is safe at the horizon.
    vec3 seen = (direction.y * lens.eye - FLOOR * direction) * lens.axes;
    vec4 position = vec4(clipPosition(lens.power * seen.xy).xy, seen.z - 0.1, seen.z);
    gl_Position = cell.axes[face].y < 0.3 ? position : NOWHERE;
}

#stage fragment
in vec2 inset;
in vec3 direction;
flat in vec3 stain;

void main() {
    float steepness = max(-normalize(direction).y - 0.05, 0.0), inside = max(min(inset.x, inset.y), 0.0);
    float lit = smoothstep(0.0, 0.04 + 2.0 * max(fwidth(inset.x), fwidth(inset.y)), inside) * (0.22 + 1.3 / (1.0 + 25.0 * inside));
    float stone = textureLod(mist, 0.3 * direction.xz / min(direction.y, -0.1), 0.0).y;
    lit *= 0.3 + 2.8 * stone * stone;
    fragColor = vec4(stain * 0.4 * lit * steepness * steepness * steepness, 0.0);
}
