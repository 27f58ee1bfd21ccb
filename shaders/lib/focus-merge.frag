// The last pass of focus.glsl: linear light from `solid` where it is sharp, and from `blurred` elsewhere.
#include "focus.glsl"

vec4 solidAt(vec2 place) {
#if SMOOTH_EDGES
    // Two reads along an edge hide its steps. A read between four texels finds its direction.
    vec2 texel = 1.0 / vec2(textureSize(solid, 0));
    float level = dot(texture(solid, place + 0.5 * texel).rgb, vec3(1.0));
    vec2 along = vec2(-dFdy(level), dFdx(level));
    along *= 0.8 * texel * inversesqrt(dot(along, along) + 0.015);
    return 0.5 * (texture(solid, place + along) + texture(solid, place - along));
#else
    return texture(solid, place);
#endif
}

void main() {
    vec2 place = gl_FragCoord.xy / u_resolution;
    vec4 seen = solidAt(place);
#if FOCUS_TAPS
    vec4 soft = texture(blurred, place);
    ivec2 size = textureSize(blurred, 0);
    float texels = 0.5 * float(min(size.x, size.y)) * max(abs(blurRadius(seen.a)), widestBlur() * soft.a);
    seen = mix(seen, soft, smoothstep(0.25, 1.2, texels));
#endif
    fragColor = vec4(unpackedLight(seen.rgb), 1.0);
}
