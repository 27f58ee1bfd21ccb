// Draws one cloud of cumulus.glsl.
#include "cumulus-tiles.glsl"

in vec2 uv;
in vec3 sunlight, airLight, sides;
flat in vec3 topLight;
flat in float opacity, detail;

void main() {
    vec4 cloud = textureLod(cumulusAtlas, uv, detail);
    vec3 lit = cloud.rgb * cloud.rgb;
    float thin = 1.0 - cloud.a * cloud.a, lining = thin * thin;
    float cover = opacity * cumulusCover(cloud.a);
    fragColor = cover * vec4(sunlight * dot(sides, vec3(lit.rb, lining * (lit.r + lit.b))) + topLight * lit.g + airLight, 1.0);
}
