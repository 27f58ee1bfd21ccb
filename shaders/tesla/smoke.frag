// Rising smoke, which shows only by the light of the arcs.
#include "view.glsl"

void main() {
    vec2 p = viewPoint(gl_FragCoord.xy);
    vec2 curl = textureLod(mist, 0.1 * p - vec2(0.0, 0.005 * now()), 0.0).zw;
    float wisp = max(textureLod(mist, 0.24 * p + 0.25 * curl - vec2(0.0, 0.016 * now()), 0.0).x - 0.42, 0.0);
    vec3 lit = textureLod(glow, gl_FragCoord.xy / u_resolution, 0.0).rgb;
    fragColor = vec4(0.35 * lit + 45.0 * smoke * wisp * wisp * lit / (1.0 + 7.0 * max(lit.r, max(lit.g, lit.b))), 1.0);
}
