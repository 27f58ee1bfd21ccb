// How loudly a surface answers. `survey` sums that for the wreck and for the floor, then holds where the wreck is solid,
// and last sums the depth beyond the focus, weighted by the answer.
#include "noise.glsl"
#include "shadow.glsl"

float unshadowed(vec3 point) {
    vec3 place = shadowPlace(point);
    return step(textureLod(shadows, 0.5 + 0.5 * place.xy, 0.0).x, max(place.z + 0.006, 0.0));
}

float wreckAnswer(vec3 point, vec3 normal, int part) {
    float facing = max(dot(normal, toLight()), 0.0), crust = noise(1.1 * point) * (0.4 + 1.2 * noise(7.0 * point));
    float ambient = (0.1 + 0.08 * normal.y) * smoothstep(-0.5, 4.0, point.y);
    return (ambient + facing * unshadowed(point + 0.03 * normal)) * (0.2 + 2.2 * crust * crust + 0.5 * crust) * (0.6 + 0.7 * random(uint(part)));
}
