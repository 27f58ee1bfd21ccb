// A ribbon of steam over the mug.

#stage vertex
#include "pan.glsl"

out vec2 place;

void main() {
    aimLens();
    place = vec2(5.0, 8.0) * (quadCorner() + vec2(0.0, 1.0));
    gl_Position = throughLens(MUG + vec3(0.0, MUG_HEIGHT + place.y, 0.0) + place.x * fixedLens().axes[0]);
}

#stage fragment
#include "falloff.glsl"
#include "inks.glsl"
#include "noise.glsl"
#include "view.glsl"

in vec2 place;

void main() {
    float risen = place.y - 1.6 * now();
    float aside = place.x + (0.8 + 0.4 * place.y) * (noise(vec2(0.25 * place.x + 0.1 * now(), 0.25 * risen)) - 0.5);
    float strands = noise(vec2(1.1 * aside, 0.2 * risen));
    float fade = smoothstep(0.0, 1.5, place.y) * (1.0 - smoothstep(2.0, 16.0, place.y)) * (1.0 - smoothstep(2.5, 5.0, abs(place.x)));
    fragColor = vec4(0.16 * (inkOf(LAMP) + inkOf(NIGHT)) * strands * strands * bell(0.6 * aside) * fade, 0.0);
}
