// How much of the sky one cloud of cloud.vert hides.
#include "cumulus-tiles.glsl"

in vec2 uv;
flat in float opacity, detail;

void main() { fragColor = vec4(opacity * cumulusCover(textureLod(cumulusAtlas, uv, detail).a)); }
