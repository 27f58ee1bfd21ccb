// The tubes in the table's varnish.
#define MIRRORED 1
#include "tube.glsl"

#stage vertex
void main() { drawTube(); }

#stage fragment
void main() {
    vec4 seen = tube();
    fragColor = vec4(0.16 * seen.rgb, 0.6 * seen.a) * bell(clearance / 1.5);
}
