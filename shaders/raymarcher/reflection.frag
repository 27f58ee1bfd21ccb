// The ring as seen by the eye's own mirror image, drawn into `backdrop`. Its alpha hides the land there, as mist does.

#stage vertex
#include "ring-tiles.glsl"

void main() { coverRing(true); }

#stage fragment
#include "metal.glsl"

vec3 shadeSolid(vec3 point, vec3 ray) {
    vec3 bounce = reflect(ray, normalAt(point)) * pose;
    // Its underside would mirror only dark water, so it is given the sky.
    bounce.y = abs(bounce.y);
    return tint * (1.3 * lightFrom(bounce, 0.1 + 5.0 * reach.z * reach.x / strandRadius) + 0.12 * lightOnRing) * openness(point);
}

void main() { fragColor = marchSolid(); }
