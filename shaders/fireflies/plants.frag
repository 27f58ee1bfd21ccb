#include "leaf.glsl"
#include "wood.glsl"

flat in float depth, paleness;

void main() {
    float cover = leafCover() * smoothstep(-0.02, 0.0, texelFetch(trunks, ivec2(gl_FragCoord.xy), 0).b - mistAt(depth));
    float pale = paleness * (0.25 + 0.75 * leafPlace.y);
    fragColor = vec4(paint(place, depth, 0.6 * pale * pale, pale), 1.0) * cover;
}
