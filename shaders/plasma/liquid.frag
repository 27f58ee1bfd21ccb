// The surface is smooth, so it can be worked out at a fraction of the screen's size.

#stage vertex
#include "table.glsl"

void main() {
    lookAtLiquid();
    // The outermost texels lie on the screen's edges, so that the filter never runs out of them.
    ray = lensRay(quadCorner() * u_resolution / max(u_resolution - 1.0, 1.0) * extent() / u_zoom_scale);
}

#stage fragment
#include "lens-plane.glsl"
#include "liquid.glsl"

void main() { fragColor = liquidAt(floorSpot().place); }
