// The ring as seen by the eye's own mirror image, drawn into `sky`. Its alpha hides the land there, as mist does.

#stage vertex
#include "ring-tiles.glsl"

void main() { coverRing(true); }

#stage fragment
#include "metal.glsl"

vec3 shadeSolid(vec3 point, vec3 ray) {
    vec3 bounce = reflect(ray, normalAt(point)) * pose;
    return METALS[metal] * sqrt(METALS[metal]) * 0.3 * roughLightFrom(vec3(bounce.x, abs(bounce.y), bounce.z));
}

// A finished colour is close to the square root of its light, and `sky` holds half of that. The tone map took a little off.
void main() { fragColor = marchSolid() * vec4(vec3(0.65), 1.0); }
