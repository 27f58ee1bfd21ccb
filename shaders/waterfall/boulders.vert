// A rock under each step, and then more along the edge of the pool.
#include "gorge.glsl"

out vec2 local, place;
flat out float dryness;

void main() {
    vec2 centre, size;
    if (gl_InstanceID < STEPS - 1) {
        vec4 lip = ledge(gl_InstanceID + 1);
        size = vec2(1.5 * lip.z, 0.6 * lip.w);
        centre = lip.xy - vec2(0.0, 0.85 * size.y);
    } else {
        vec4 dice = random4(uint(gl_InstanceID) + seedKey());
        size = (0.05 + 0.17 * dice.x * dice.x) * vec2(1.4, 0.8 + 0.4 * dice.y);
        centre = vec2(course() + (float(gl_InstanceID % 2) * 2.0 - 1.0) * mix(0.45, 1.2, dice.z) * extent().x, pool());
    }
    dryness = gl_InstanceID < STEPS - 1 ? 0.2 : 0.45;
    local = quadCorner();
    place = centre + size * local;
    gl_Position = canvasPosition(place);
}
