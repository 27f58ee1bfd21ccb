// The colours from inks.frag, in linear light.

vec3 markHue() { return texelFetch(inks, ivec2(0, 0), 0).rgb; }
vec3 lampHue() { return texelFetch(inks, ivec2(1, 0), 0).rgb; }
vec3 airHue() { return texelFetch(inks, ivec2(2, 0), 0).rgb; }
