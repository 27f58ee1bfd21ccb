// The finished still: `solid` where it is sharp, and `blurred` elsewhere.
#include "focus.glsl"

void main() {
    vec2 place = gl_FragCoord.xy / u_resolution;
    vec4 sharp = texture(solid, place), soft = texture(blurred, place);
    ivec2 size = textureSize(blurred, 0);
    float texels = 0.5 * float(min(size.x, size.y)) * max(abs(blurRadius(sharp.a)), widestBlur() * soft.a);
    fragColor = mix(sharp, soft, smoothstep(0.4, 1.6, texels));
}
