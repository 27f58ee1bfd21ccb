// The wood, as sharp as its depth allows, behind the flames.
#stage vertex
#include "focus.glsl"

#stage fragment
#include "focus.glsl"

void main() {
    vec4 wood = textureLod(solid, screenPlace, 0.0);
    vec3 light = mix(wood.rgb, textureLod(blurred, screenPlace, 0.0).rgb, min(defocus(wood.a) / 0.008, 1.0));
    fragColor = vec4(light + glowOf(textureLod(flames, screenPlace, 0.0).r), 1.0);
}
