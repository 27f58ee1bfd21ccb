// The sky's light, and then the colours of the head-up display, the ball's two halves and the pointers.
#include "sky-hues.glsl"
#include "sky-store.glsl"

const vec3 WANTED[4] = vec3[](vec3(0.05, 1.0, 0.2), vec3(0.02, 0.35, 1.0), vec3(1.0, 0.2, 0.03), vec3(1.0, 0.5, 0.02));

void main() {
    int index = int(gl_FragCoord.x), ink = max(index - 8, 0);
    vec3 colour = themed(hueLike(WANTED[ink]), ink < 2 ? accentHue() : secondAccentHue());
    fragColor = index < 8 ? skyTexel(skyLight(blueHue(), goldHue()), index) : vec4(colour, 1.0);
}
