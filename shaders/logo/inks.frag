// Chooses the hues of the mark, of the light behind it and of the air. inks.glsl reads them back.
#include "natural-hue.glsl"
#include "own-colour.glsl"
#include "roles.glsl"

const vec3 GOLD = vec3(1.0, 0.56, 0.16), DUSK = vec3(0.1, 0.35, 1.0);

void main() {
    int index = int(gl_FragCoord.x);
    vec3 gold = naturalHue(GOLD, 0.4), dusk = hueLike(DUSK);
    // The lamp's is deepened, or it would mix with the air to grey.
    vec3 deep = gold * pow(gold / max(gold.r, max(gold.g, gold.b)), vec3(0.3));
    vec3 own = mat3(gold, mix(0.85 * dusk + 0.1, deep, warmth), dusk)[index];
    vec3 night = 0.6 * mix(backgroundHue(), secondAccentHue(), 0.5);
    mat3 roles = mat3(accentHue(), mix(night, accentHue(), warmth), night);
    vec3 ink = themed(own, roles[index]);
    if (own_colors && index == 0) {
        // The last mipmap is the mean of the whole mark.
        vec3 mean = ownColour(vec2(0.5), 20.0, vec3(1.0));
        ink = mean / max(mean.r, max(mean.g, mean.b));
    }
    // Deep blues and reds get some white, or the mark would be hard to read.
    float dimness = index == 2 ? 0.0 : max(0.4 - saver_luminance(ink), 0.0);
    fragColor = vec4(mix(ink, vec3(1.0), 0.02 + 0.5 * dimness), 1.0);
}
