// The coarse heights of all the land round the camera, for skyline.frag to complete.
#include "maps.glsl"
#include "terrain.glsl"

void main() { fragColor = vec4(max(terrain(regionToLand(gl_FragCoord.xy / u_resolution), 0.07), 0.0)); }
