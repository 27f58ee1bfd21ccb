// Puts the field behind the flower.
#include "focus.glsl"

#stage vertex
void main() { gl_Position = vec4(quadCorner(), 0.9999, 1.0); }

#stage fragment
void main() { fragColor = packedLight(texture(field, gl_FragCoord.xy / u_resolution).rgb, 0.0); }
