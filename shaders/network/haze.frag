// The glow of the web beyond sight.
#include "falloff.glsl"
#include "web.glsl"

void main() {
    vec2 p = viewPoint(gl_FragCoord.xy) - vec2(0.9 * sin(0.03 * now() + 9.0 * u_seed), 0.8);
    vec3 far = themed(restingHue(), 2.0 * backgroundHue());
    fragColor = vec4(far * 0.012 * bell(p * vec2(0.35, 0.9)) + restingHue() * 0.05 * bell(p * vec2(0.8, 2.2)), 1.0);
}
