// The flame at the heart, the smoke that it lights, and its pool on a stone floor.

#stage vertex
// Hands the room its rays and colours.
#include "solids.glsl"

out vec3 ray;
flat out vec3 eye;
flat out float floorHeight;
flat out mat3 hues;

void main() {
    aim();
    eye = lens.eye;
    floorHeight = FLOOR;
    hues = mat3(shade(0.0), shade(0.5), shade(1.0));
    ray = lensRay(quadCorner() * extent() / u_zoom_scale);
    gl_Position = vec4(quadCorner(), 0.0, 1.0);
}

#stage fragment
#include "falloff.glsl"
#include "view.glsl"

in vec3 ray;
flat in vec3 eye;
flat in float floorHeight;
flat in mat3 hues;

void main() {
    vec3 heading = normalize(ray), nearest = eye - heading * dot(eye, heading);
    float miss = length(nearest);
    float smoke = textureLod(mist, 0.13 * nearest.xy + vec2(0.003, -0.007) * now(), 0.0).x;
    vec3 light = (hues[2] + 0.2) * 6.0 * bell(miss * 11.0 / flame) + hues[1] * 0.14 * bell(miss * 2.4 / flame);
    light += hues[0] * 0.1 * smoke * smoke * bell(miss * 0.6);

    vec2 ground = eye.xz + heading.xz * (floorHeight - eye.y) / min(heading.y, -0.01);
    float stone = textureLod(mist, 0.2 * ground, 0.0).y;
    light += hues[1] * 0.03 * stone * bell(0.6 * ground);
    fragColor = vec4(light, 1.0);
}
