// The glow round the numerals, and slow smoke that it and the night light up.
#include "bloom.glsl"
#include "twilight.glsl"
#include "view.glsl"

void main() {
    vec2 p = viewPoint(gl_FragCoord.xy);
    vec2 eddy = textureLod(mist, 0.07 * p + vec2(-0.002, 0.001) * now(), 0.0).yz;
    float smoke = max(textureLod(mist, 0.12 * p + 0.25 * eddy - vec2(0.0, 0.004) * now(), 0.0).x - 0.25, 0.0);
    smoke *= smoke;
    vec3 night = twilight(0.5 + 0.4 * sin(0.8 * p.x + 0.03 * now()), 0.35);
    fragColor = vec4(bloomLight(0.16, 0.03 + 1.2 * smoke) + 0.12 * smoke * smoke * night, 1.0);
}
