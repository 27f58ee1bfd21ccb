// The ring as seen by the eye's own mirror image, drawn into `sky`. Its alpha hides the land there, as mist does.

#stage vertex
#include "ring-tiles.glsl"

void main() { coverRing(true); }

#stage fragment
#include "metal.glsl"

vec3 shadeSolid(vec3 point, vec3 ray) {
    vec3 bounce = reflect(ray, normalAt(point)) * pose;
    return METALS[metal] * mix(METALS[metal], vec3(1.0), 0.75) * 0.36 * (0.1 + roughLightFrom(vec3(bounce.x, abs(bounce.y), bounce.z)));
}

void main() { fragColor = marchSolid(); }
