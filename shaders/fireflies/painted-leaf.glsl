// The fragment shader for a leaf on the canvas, which the trunks in front of it hide.
#include "leaf.glsl"
#include "noise.glsl"
#include "wood.glsl"

flat in float depth, paleness;

void main() {
    float cover = leafCover() * smoothstep(-0.02, 0.0, texelFetch(trunks, ivec2(gl_FragCoord.xy), 0).r - mistAt(depth));
    float pale = paleness * (0.25 + 0.75 * leafPlace.y);
#if FINE
    float fromRib = abs(leafPlace.x - leafCurl * leafPlace.y * leafPlace.y);
    pale *= 0.75 + 0.5 * smoothstep(0.0, 0.3, fromRib) * abs(sin(28.0 * leafPlace.y - 4.0 * fromRib));
#endif
    float dapple = smoothstep(0.45, 0.8, noise(vec2(0.9 * place.x, 1.3) * depth + 40.0 * u_seed));
    fragColor = vec4(paint(depth, min((0.9 + 2.5 * dapple) * pale * pale, 1.0), pale), 1.0) * cover;
}
