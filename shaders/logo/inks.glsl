// The colours from inks.frag, in linear light. For both stages: the vertex shader hands them on with passInks().
#include "own-colour.glsl"

#stage vertex
flat out mat3 inkHues;

vec3 markHue() { return texelFetch(inks, ivec2(0, 0), 0).rgb; }
vec3 markHueAt(vec2 uv, float level) { return own_colors ? ownColour(uv, level, markHue()) : markHue(); }
vec3 lampHue() { return texelFetch(inks, ivec2(1, 0), 0).rgb; }
void passInks() { inkHues = mat3(markHue(), lampHue(), texelFetch(inks, ivec2(2, 0), 0).rgb); }

#stage fragment
flat in mat3 inkHues;

vec3 markHue() { return inkHues[0]; }
vec3 markHueAt(vec2 uv, float level) { return own_colors ? ownColour(uv, level, markHue()) : markHue(); }
vec3 lampHue() { return inkHues[1]; }
vec3 wallHue() { return inkHues[2]; }
