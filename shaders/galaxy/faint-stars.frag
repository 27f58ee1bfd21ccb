// Draws the faint stars of the catalogue once, as seen from above. They are too small to show any depth.
#stage vertex
#include "galaxy.glsl"
#include "hash.glsl"
#include "star-triangle.glsl"

void main() {
    int index = MOVING_STARS + gl_VertexID / 3;
    vec4 chance = random4(uint(index));
    offset = starCorner();
    light = vec3(0.15 + 0.7 * chance.z * chance.z * chance.z);
    vec2 point = catalogueStar(index).xy + 0.001 * chance.xy;
    gl_Position = vec4(point / EDGE + 2.2 * offset / u_resolution, 0.0, 1.0);
}

#stage fragment
#include "star-triangle.glsl"

void main() { fragColor = vec4(starShape(), 0.0); }
