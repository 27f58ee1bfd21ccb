// The pointer pushes the water. z and w of `flow` are how far the water that began at each place has been moved.
#include "falloff.glsl"
#include "fluid.glsl"

const float REACH = 0.25;
const float DRAG = 0.5, SETTLING = 0.25;  // a second

void main() {
    vec2 point = fluidPoint(gl_FragCoord.xy), toFluid = 2.0 * extent() / u_screen * vec2(1.0, -1.0);
    vec4 kept = texelFetch(pointer, ivec2(0), 0);
    vec2 tip = (kept.xy - 0.5 * u_screen) * toFluid, stroke = kept.zw * toFluid;
    float seconds = timeStep();

    vec2 velocity = carriedFlow(point, seconds).xy * exp(-DRAG * seconds) + 1.2 * stroke * bell((point - tip + 0.5 * stroke) / REACH);
    vec2 moved = texelFetch(flow, ivec2(gl_FragCoord.xy), 0).zw;
    fragColor = vec4(velocity / max(length(velocity), 1.0), moved * exp(-SETTLING * seconds) + seconds * flowAt(point + moved).xy);
}
