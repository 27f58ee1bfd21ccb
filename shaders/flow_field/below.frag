// Dim sheets further down. They are out of focus, so a small buffer will do.
#include "silk.glsl"

#stage vertex
void main() {
    coverSheet(0.35 + 0.5 * float(gl_InstanceID), gl_InstanceID == 0 ? 0.2 : 0.09);
    hues = mat3(hues[1] * hues[1], hues[1] * hues[0], hues[1]);
}

#stage fragment
void main() { fragColor = vec4(silk(), 1.0); }
