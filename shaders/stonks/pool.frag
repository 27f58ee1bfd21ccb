// A faint pool of light that keeps the dark from looking empty.
#include "wander.glsl"

void main() {
    vec2 p = viewPoint(gl_FragCoord.xy) / extent() - vec2(0.15 + 0.2 * wander(0.029), -0.35);
    float pool = 1.0 / (1.0 + 1.3 * dot(p, p));
    fragColor = vec4(texelFetch(inks, ivec2(2, 0), 0).rgb * 0.014 * pool * pool * pool, 1.0);
}
