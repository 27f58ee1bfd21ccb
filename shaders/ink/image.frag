// Lights the ink from above, so that its folds catch the light and shade what lies under them.
#include "finish.glsl"
#include "tank.glsl"

const vec2 TO_LIGHT = vec2(-0.002, 0.0035);

flat in mat3 hues;

void main() {
    vec2 place = 0.5 + SHOWN * (gl_FragCoord.xy / u_resolution - 0.5);
    vec3 inks = texture(dye, place).rgb;
    float amount = dot(inks, vec3(1.0)), above = dot(texture(dye, place + TO_LIGHT / extent()).rgb, vec3(1.0));
    float relief = (amount - above) / (amount + above + 0.06);

    float lit = max(1.0 + 1.8 * relief, 0.0);

    vec4 soft = texture(water, place);
    vec3 colour = hues * (inks * (0.3 + 1.6 * inks / (inks + 0.4))) + 0.12 * amount * amount;
    fragColor = finish(soft.rgb + colour * (0.15 + 1.5 * soft.a) * (0.25 + 0.75 * lit * lit));
}
