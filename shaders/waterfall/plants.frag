#include "leaf.glsl"

flat in float light;

void main() { fragColor = vec4(sqrt(light * vec2(0.05, 0.02 + 0.17 * max(leafPlace.y, 0.0))), 0.0, 1.0) * leafCover(); }
