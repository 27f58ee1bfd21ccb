// The colours from hues.frag, in linear light. For both stages: the vertex shader hands them on with passHues().

#stage vertex
flat out mat3 handedHues;

vec3 airHue() { return texelFetch(hues, ivec2(0, 0), 0).rgb; }
vec3 lampHue() { return texelFetch(hues, ivec2(1, 0), 0).rgb; }
void passHues() { handedHues = mat3(airHue(), lampHue(), texelFetch(hues, ivec2(2, 0), 0).rgb); }

#stage fragment
flat in mat3 handedHues;

vec3 airHue() { return handedHues[0]; }
vec3 lampHue() { return handedHues[1]; }
vec3 forestHue() { return handedHues[2]; }
