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
