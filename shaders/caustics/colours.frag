// The colours that sea-light.glsl asks for, and then that of the sea grass.
#include "ink.glsl"
#include "roles.glsl"
#include "twilight.glsl"

const vec3 TURQUOISE = vec3(0.04, 0.8, 0.9);

void main() {
    vec3 sunlit = hueLike(TURQUOISE);
    sunlit /= max(sunlit.r, max(sunlit.g, sunlit.b));
    sunlit = mix(sunlit, sunlit.rbb, 0.6 * sunlit.g);
    vec3 deep = hueLike(vec3(0.01, 0.25, 1.0));
    vec3 own[5] = vec3[](deep * 0.8, sunlit, mix(vec3(1.0, 0.95, 0.78), sunlit, 0.4), vec3(3.6, 1.5, 0.25), vec3(0.3, 0.42, 0.06));
    vec3 inTheme[5] = vec3[](0.7 * twilight(0.0, 0.5), accentHue(), mix(foregroundHue(), accentHue(), 0.5),
                             secondAccentHue(), 0.5 * secondAccentHue());
    int index = int(gl_FragCoord.x);
    fragColor = vec4(themed(own[index], inTheme[index]), 1.0);
}
