// Stores the sky for evening.glsl. Lights need the dark, so the sun stays under the horizon all day, and a night is exposed for longer.
#include "painted-sky.glsl"
#include "sky-hues.glsl"
#include "sky-store.glsl"

const float HIGHEST_SUN = -3.5;  // degrees

void main() {
    int index = int(gl_FragCoord.x);
    SkyLight sky = paintedSky(vec2(0.01, 0.3), HIGHEST_SUN, blueHue(), mix(goldHue(), themed(SKY_GOLD, goldHue()), 0.7));
    sky.sun.xz = vec2(0.0, length(sky.sun.xz));
    float exposure = 0.12 / (0.02 + sky.horizon.b + 0.3 * sky.horizon.r);
    fragColor = skyTexel(sky, index) * vec4(vec3(index < 2 ? 1.0 : exposure), 1.0);
}
