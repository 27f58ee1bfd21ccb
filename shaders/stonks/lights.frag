// The sky's light, and then the colours of a rise, a fall, the grid and the quick average.
#include "sky-hues.glsl"
#include "sky-store.glsl"

const vec3 WANTED[4] = vec3[](vec3(0.0, 0.9, 0.9), vec3(1.0, 0.06, 0.04), vec3(0.02, 0.3, 1.0), vec3(1.0, 0.5, 0.1));

void main() {
    int index = int(gl_FragCoord.x), ink = max(index - 8, 0);
    vec3 roles[4] = vec3[](accentHue(), secondAccentHue(), mix(backgroundHue(), accentHue(), 0.3), foregroundHue());
    SkyLight sky = skyLight(blueHue(), mix(goldHue(), themed(SKY_GOLD, goldHue()), 0.7));
    vec3 own = hueLike(WANTED[ink]);
    // Light that has passed through coloured glass is deeper in hue.
    own *= mix(own / max(own.r, max(own.g, own.b)), vec3(1.0), 0.3);
    fragColor = index < 8 ? skyTexel(sky, index) : vec4(themed(own, 0.8 * roles[ink]), 1.0);
}
