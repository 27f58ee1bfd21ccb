// The hues of the shadows, the lit clouds and the star, worked out once a frame.
#include "ink.glsl"
#include "roles.glsl"

void main() {
    const vec3 WANTED[3] = vec3[](vec3(0.02, 0.15, 1.0), vec3(1.0, 0.2, 0.03), vec3(1.0, 0.6, 0.2));
    int index = int(gl_FragCoord.x);
    vec3 own = hueLike(WANTED[index]);
    vec3 inTheme = index == 0 ? accentHue() / (0.8 + 1.5 * accentHue().g) : index == 1 ? 0.6 * secondAccentHue() * secondAccentHue() : mix(secondAccentHue(), foregroundHue(), 0.5);
    fragColor = vec4(themed(pow(own / max(own.r, max(own.g, own.b)), vec3(1.3)), inTheme), 1.0);
}
