// The feedback: last frame's glow streams outward, curls and fades, as in MilkDrop. It is the echo behind the threads.
#include "music.glsl"
#include "turbulence.glsl"

const float FADING = 1.1;  // a second

void main() {
    Music music = heard();
    vec2 point = viewPoint(gl_FragCoord.xy);
    vec2 current = 0.35 * (point - centre) + 0.15 * warp * (turbulence(3.0 * point, 0.2 * music.clock, 1.0, 3) - 3.0 * point);
    vec2 source = 0.5 + 0.5 * clipPosition(point - music.step * current).xy;
    fragColor = vec4(textureLod(veils, source, 0.0).rgb * exp(-FADING / trails * music.step), 0.0);
}
