// Reading and writing the texels of the water's grid.
// One channel of the texels to the right, to the left, above and below. Past the edge, the edge repeats.
vec4 around(sampler2D field, int acrossChannel, int upChannel) {
    ivec2 here = ivec2(gl_FragCoord.xy), high = min(here + 1, ivec2(u_resolution) - 1), low = max(here - 1, 0);
    return vec4(texelFetch(field, ivec2(high.x, here.y), 0)[acrossChannel], texelFetch(field, ivec2(low.x, here.y), 0)[acrossChannel],
                texelFetch(field, ivec2(here.x, high.y), 0)[upChannel], texelFetch(field, ivec2(here.x, low.y), 0)[upChannel]);
}

vec4 own(sampler2D field) { return texelFetch(field, ivec2(gl_FragCoord.xy), 0); }

// Rounds to the nearest half float. A driver may round down instead, which at a high frame rate drains the tank.
vec4 nearestHalf(vec4 value) { return uintBitsToFloat((floatBitsToUint(value) + 0x1000u) & ~0x1fffu); }
