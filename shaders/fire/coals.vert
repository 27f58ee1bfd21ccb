// Broken lumps of charcoal, which glow from below. The first are the largest.
#include "grid-point.glsl"
#include "rotate.glsl"
#include "surface.glsl"

void main() {
    uint key = uint(3 * gl_InstanceID) + seedKey() + 5000u;
    vec3 where = random3(key);
    vec4 shape = random4(key + 1u), dice = random4(key + 2u);
    float size = (0.6 + 0.6 * shape.x) * 0.56 / sqrt(60.0 + 0.3 * float(gl_InstanceID));
    vec3 centre = vec3((2.0 * where.x - 1.0) * (0.7 + 0.8 * extent().x), 0.02 + 0.025 * dice.w, 0.42 + 0.85 * (where.y + where.z - 1.0));

    vec2 grid = gridPoint();
    float latitude = PI * (0.9 * grid.y - 0.4);
    vec3 normal = vec3(cos(latitude) * cos(TAU * grid.x), sin(latitude), cos(latitude) * sin(TAU * grid.x));
    vec3 rough = textureLod(mist, 0.17 * (normal.xz + 0.7 * normal.y) + dice.xy, 0.0).xyz - 0.5;
    vec3 squared = normal * normal;
    vec3 offset = (normal * inversesqrt(length(squared)) + 1.3 * rough) * size * vec3(0.8 + 0.6 * shape.y, 0.65, 0.8);
    vec2 place = dice.xy + 1.4 * (offset.xz + vec2(0.5, -0.8) * offset.y);

    mat2 tilt = rotate(1.4 * (shape.z - 0.5)), turn = rotate(TAU * shape.w);
    offset.xy *= tilt;
    offset.xz *= turn;
    normal.xy *= tilt;
    normal.xz *= turn;
    float heat = (0.4 + 1.0 * dice.z * dice.z) * (1.05 - 0.55 * normal.y);
    drawSurface(centre + offset, normal, vec3(0.6, 0.01, 0.8), place, heat, 0.22 * normal.y + 0.3 * dice.w - 0.22);
}
