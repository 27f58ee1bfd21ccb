// Round points of light, one quad each. For a vertex shader whose pass has fragment = "sprite.frag".
#include "view.glsl"

out vec2 spritePlace;
flat out vec3 spriteLight;
// How steep the edge is: 1 for a soft dot, and more for a disc.
flat out float spriteEdge;

// The centre and sizes are in the units of view.glsl. Defocus opens the dot into a lens's disc of radius `blur` with
// the same light in all, so it takes a `light` of 10 or more to show when wide open. Dots under a pixel do not flicker.
void drawSprite(vec2 centre, float radius, float blur, vec3 light) {
    float sharp = length(vec2(radius, 1.5 * pixelSize())), spread = length(vec2(sharp, blur));
    spriteEdge = min(spread / sharp, 5.0);
    float filled = 1.0 - 2.0 / (3.0 * spriteEdge);
    spriteLight = light * radius * radius / (3.0 * filled * spread * spread);
    spritePlace = quadCorner();
    gl_Position = clipPosition(centre + spread * spritePlace);
}
