// Two copies of the ripples slide over each other, so that the sea needs only one read.
#include "constants.glsl"
#include "view.glsl"

void main() {
    vec2 place = gl_FragCoord.xy / u_resolution;
    vec2 large = textureLod(ripples, place + vec2(0.01, -0.016) * now(), 0.0).xy;
    vec2 small = textureLod(ripples, 2.0 * place + vec2(-0.012, 0.035) * now(), 0.0).xy;
    vec2 longWave = vec2(0.0, 0.05 * sin(TAU * (2.0 * place.y + place.x) - 0.8 * now()));
    fragColor = vec4(0.5 * (large + small) + longWave, 0.0, 1.0);
}
