// A faint haze behind the crown.
#include "noise.glsl"
#include "twilight.glsl"
#include "view.glsl"

void main() {
    vec2 p = viewPoint(gl_FragCoord.xy);
    float cloud = fbm(p * vec2(0.8, 1.5) + vec2(0.03 * now(), 90.0 * u_seed), 3);
    fragColor = vec4(0.012 * twilight(0.5, 0.7) * cloud * cloud * smoothstep(-0.8, 1.0, p.y), 1.0);
}
