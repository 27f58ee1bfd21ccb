// Places the eddies for this frame.
#include "constants.glsl"
#include "hash.glsl"
#include "rotate.glsl"
#include "tints.glsl"

const int EDDIES = 5;

flat out mat3 hues;
flat out vec4 eddies[EDDIES];  // the centre, one over the radius squared, and the twist
flat out mat2 heading;
out vec2 point;

void main() {
    // The picture is laid out along the screen's longer side, and scaled to its area.
    vec2 screen = extent() / sqrt(extent().x * extent().y) * 1.33;
    point = quadCorner() * screen / u_zoom_scale;
    if (screen.y > screen.x) point = point.yx, screen = screen.yx;

    for (int i = 0; i < EDDIES; i++) {
        vec4 chance = random4(seedKey() + uint(i));
        vec4 sway = sin(TAU * chance + now() * (0.02 + 0.025 * chance.yzwx));
        float side = (uint(i) + scramble(seedKey())) % 2u == 0u ? 1.0 : -1.0;
        float spin = (chance.x < 0.25) == (u_seed < 0.5) ? 1.0 : -1.0;
        vec2 home = vec2((float(i) + 0.5) / float(EDDIES) * 2.0 - 1.0, 0.5 * side);
        float radius = 0.66 + 0.16 * sway.z;
        eddies[i] = vec4((home + vec2(0.1, 0.3) * sway.xy) * screen, 1.0 / (radius * radius), spin * (1.05 + 0.35 * sway.w));
    }
    heading = rotate(0.3 * sin(0.017 * now() + 20.0 * u_seed));
    hues = tints(0.36, 0.15, 0.12);
    gl_Position = vec4(quadCorner(), 0.0, 1.0);
}
