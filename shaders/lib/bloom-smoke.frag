// In place of bloom-merge.frag: the haze shows thin smoke. It needs `mist` from mist-bake.frag.
#include "bloom.glsl"
#include "view.glsl"

void main() {
    vec2 p = viewPoint(gl_FragCoord.xy);
    float smoke = textureLod(mist, 0.17 * p + vec2(0.004, -0.006) * now(), 0.0).x;
    smoke = max(smoke - 0.25, 0.0);
    smoke *= smoke;
    fragColor = vec4(bloomLight(0.22, 0.06 + 2.2 * smoke), 1.0);
}
