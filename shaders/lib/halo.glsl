// A glow with long tails round a point, for scenes that do without bloom. For a vertex shader whose pass has
// fragment = "halo.frag". It is wide and soft, so draw it into a small buffer.
#include "view.glsl"

out vec2 haloPlace;
flat out vec3 haloLight;

void drawHalo(vec2 centre, float reach, vec3 light) {
    haloPlace = quadCorner();
    haloLight = light;
    gl_Position = clipPosition(centre + reach * haloPlace);
}
