// The hall, as light again. Edges are smoothed by a blur along them, which costs far less than multisampling.
#include "light.glsl"

vec3 hallAt(vec2 offset) { return textureLod(hall, gl_FragCoord.xy / u_resolution + offset / vec2(textureSize(hall, 0)), 0.0).rgb; }

void main() {
#if SMOOTH_EDGES
    // Four pixels share their derivatives, so each reads outwards from the middle of the four.
    float level = hallAt(mod(floor(gl_FragCoord.xy), 2.0) - 0.5).g;
    vec2 along = vec2(-dFdy(level), dFdx(level));
    along *= 0.9 * smoothstep(0.04, 0.14, length(along)) / (length(along) + 1e-4);
    fragColor = vec4(decoded(0.5 * (hallAt(along) + hallAt(-along))), 1.0);
#else
    fragColor = vec4(decoded(hallAt(vec2(0.0))), 1.0);
#endif
}
