// Chooses the hues of the mark, of the sunlight and of the wall. inks.glsl reads them back.
#include "natural-hue.glsl"
#include "own-colour.glsl"
#include "roles.glsl"

const vec3 GOLD = vec3(1.0, 0.56, 0.16), CRIMSON = vec3(1.0, 0.03, 0.045);

void main() {
    int index = int(gl_FragCoord.x);
    vec3 gold = naturalHue(GOLD, 0.4), wall = naturalHue(CRIMSON, 0.15);
    // Squaring deepens the hue.
    wall *= wall;
    // A pale wall is dimmed, so that the mark stands out.
    wall *= min(0.16 / saver_luminance(wall), 1.0);
    vec3 own = mat3(gold, gold, wall)[index];
    mat3 roles = mat3(accentHue(), accentHue(), 0.3 * mix(backgroundHue(), secondAccentHue(), 0.6));
    vec3 ink = themed(own, roles[index]);
    if (own_colors && index == 0) {
        // The last mipmap is the mean of the whole mark.
        vec3 mean = ownColour(vec2(0.5), 20.0, vec3(1.0));
        ink = mean / max(mean.r, max(mean.g, mean.b));
    }
    // Any colours show against grey.
    if (own_colors && index == 2) ink = vec3(0.7 * saver_luminance(ink));
    // Deep blues and reds get some white, or the mark would be hard to read.
    float dimness = index == 2 ? 0.0 : max(0.4 - saver_luminance(ink), 0.0);
    fragColor = vec4(mix(ink, vec3(1.0), 0.005 + 0.5 * dimness), 1.0);
}
