// The glow round the brightest stars.
#include "flight.glsl"
#include "halo.glsl"

void main() {
    Star star = starAt(gl_InstanceID);
    drawHalo(starPoint(star, 0.05), 0.06 / (star.depth + 0.2), shade(star.tint) * star.brightness * 0.7);
}
