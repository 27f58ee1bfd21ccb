// What lies above the water.
#include "landscape.glsl"

#stage vertex
void main() { coverTo(1.0); }

#stage fragment
void main() {
    vec3 ray = normalize(sight);
    fragColor = vec4(distantLight(ray, 1.5 * fwidth(ray.y) + 1.5e-4) + lowMist(ray), 1.0);
}
