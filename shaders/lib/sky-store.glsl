// Keeps a SkyLight in the first eight texels of a buffer, for a scene with too many vertices to work it out in each.
//
//     lights = { size = [8, 1], format = "rgba32f", filter = "nearest" }
#include "sky-light.glsl"

// What to draw in the texel of this index.
vec4 skyTexel(SkyLight sky, int index) {
    vec3 parts[8] = vec3[](sky.sun, sky.moon, sky.zenith, sky.horizon, sky.glow, sky.lowGlow, sky.sunlight, sky.moonlight);
    return vec4(parts[min(index, 7)], index == 0 ? sky.darkness : sky.starlight);
}

SkyLight storedSky(sampler2D store) {
    vec4 sun = texelFetch(store, ivec2(0, 0), 0), moon = texelFetch(store, ivec2(1, 0), 0);
    return SkyLight(sun.xyz, moon.xyz, texelFetch(store, ivec2(2, 0), 0).rgb, texelFetch(store, ivec2(3, 0), 0).rgb,
                    texelFetch(store, ivec2(4, 0), 0).rgb, texelFetch(store, ivec2(5, 0), 0).rgb,
                    texelFetch(store, ivec2(6, 0), 0).rgb, texelFetch(store, ivec2(7, 0), 0).rgb, sun.w, moon.w);
}
