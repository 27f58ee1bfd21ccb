// The brightest stars flare as they come near.
#include "flight.glsl"
#include "telescope-star.glsl"

void main() {
    Star star = starAt(gl_InstanceID);
    vec3 seen = seenAt(star, 0.0);
    drawTelescopeStar(seen.xy, 22.0 * star.brightness * lightOf(star, seen.z));
    if (seen.z <= 0.01) gl_Position = NOWHERE;
}
