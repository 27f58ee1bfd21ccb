// A log is a knobbly cylinder that has burnt thinner at its upper end.
#include "grid-point.glsl"
#include "surface.glsl"

// The share of the grid's rows that closes each end.
const float END = 0.1;

void main() {
    Log wood = logAt(gl_InstanceID);
    vec2 grid = gridPoint(), offset = random2(uint(gl_InstanceID));
    float run = (grid.y - END) / (1.0 - 2.0 * END), along = clamp(run, 0.0, 1.0);
    float past = (run - along) * (1.0 - 2.0 * END) / END;

    vec3 axis = normalize(wood.to - wood.from), side = normalize(cross(axis, vec3(0.0, 1.0, 0.0)));
    vec3 outward = cos(TAU * grid.x) * side + sin(TAU * grid.x) * cross(axis, side);
    vec2 place = offset + vec2(grid.x, 1.1 * along * distance(wood.from, wood.to) + 0.12 * past);
    vec4 lumps = textureLod(mist, place * vec2(1.0, 0.45), 0.0) - 0.5;
    float radius = wood.radius * (1.0 + 0.85 * lumps.x - 0.3 * along * along * along) * (1.0 - past * past);
#if FINE
    radius += 0.014 * (textureLod(charcoal, place, 5.0).z - 0.8) * (1.0 - past * past);
#endif
    vec3 point = mix(wood.from, wood.to, along) + radius * outward + axis * past * (0.03 + 0.12 * lumps.y);
    point += 0.03 * sin(4.0 * along + TAU * offset.x) * side;
    vec3 normal = normalize(mix(outward, axis * sign(past), abs(past)));

    // It is hottest underneath, where it faces the embers.
    float heat = 0.7 - 0.45 * normal.y - 0.2 * point.z + 0.25 * smoothstep(0.7, 1.0, along);
    drawSurface(point, normal, axis - 0.9 * past * outward, place, heat, 0.3 * lumps.z + 0.1 * normal.y - 0.08);
}
