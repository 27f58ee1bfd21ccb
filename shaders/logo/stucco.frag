// A tile of hand-laid plaster. xy is its slope, and z how thick the paint is.
#include "tiling-noise.glsl"

void main() {
    vec3 place = vec3(gl_FragCoord.xy / u_resolution, 0.37);
    vec4 trowel = tilingFbm(place, 6, 4, 0.55, 3u), grit = tilingFbm(place, 70, 2 + FINE, 0.6, 8u);
    // The trowel flattens what stands out, and leaves the hollows rough.
    float rough = smoothstep(0.06, -0.04, trowel.w), lip = 4.0 * rough * (1.0 - rough);
    vec2 slope = trowel.xy * (0.035 + 0.13 * lip) + grit.xy * (0.045 + 0.09 * rough);
    fragColor = vec4(0.5 + slope, 0.5 + 0.5 * trowel.w, 1.0);
}
