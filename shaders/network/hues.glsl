// The colours from hues.frag, in linear light.

vec3 sunHue() { return texelFetch(hues, ivec2(0, 0), 0).rgb; }
vec3 shadeHue() { return texelFetch(hues, ivec2(1, 0), 0).rgb; }
vec3 signalHue() { return texelFetch(hues, ivec2(2, 0), 0).rgb; }
