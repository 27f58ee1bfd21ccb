// The sparks as paths.frag left them, and their colours. For vertex shaders.
#include "evening.glsl"
#include "hash.glsl"
#include "project.glsl"

vec4 sparkAt(int spark, int stepsBack) { return texelFetch(paths, ivec2(stepsBack, spark), 0); }

// From a dying ember at 0 to a fresh spark at 1.
vec3 sparkHue(float heat) { return mix(texelFetch(embers, ivec2(0, 0), 0).rgb, texelFetch(embers, ivec2(1, 0), 0).rgb, smoothstep(0.0, 0.8, heat)); }
