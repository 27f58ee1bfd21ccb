// Thin smoke that the haze of a `[finish]` table lights up, for its backdrop. It needs `mist` from mist-bake.frag.
#include "bloom-light.glsl"
#include "view.glsl"

void main() {
    vec2 place = 0.17 * viewPoint(gl_FragCoord.xy) + vec2(0.004, -0.006) * now();
    float density = max(textureLod(mist, place, 0.0).x - 0.25, 0.0);
    fragColor = vec4(2.2 * density * density * hazeAt(gl_FragCoord.xy / u_resolution), 1.0);
}
