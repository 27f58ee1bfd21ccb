// Slow smoke, which the numerals and the night light up.
#include "bloom-light.glsl"
#include "twilight.glsl"
#include "view.glsl"

void main() {
    vec2 p = viewPoint(gl_FragCoord.xy);
    vec2 eddy = textureLod(mist, 0.07 * p + vec2(-0.002, 0.001) * now(), 0.0).yz;
    float density = max(textureLod(mist, 0.12 * p + 0.25 * eddy - vec2(0.0, 0.004) * now(), 0.0).x - 0.25, 0.0);
    density *= density;
    vec3 night = twilight(0.5 + 0.4 * sin(0.8 * p.x + 0.03 * now()), 0.35);
    fragColor = vec4(smoke * density * (1.2 * hazeAt(gl_FragCoord.xy / u_resolution) + 0.12 * density * night), 1.0);
}
