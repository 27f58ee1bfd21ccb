// The vault upside down, for the water to reflect. The ripples would hide its tiles.
#include "masonry.glsl"

#stage vertex
void main() { drawVault(-1.0); }

#stage fragment
void main() {
    vec3 light = 0.9 * bodyColour() * lighting(surfaceNormal(), vec3(0.0))[0] * smoothstep(-0.1, 0.3, point.y - waterHeight());
    light *= max(3.6 * textureLod(stone, 0.6 * vec2(place.x, course.x + point.z), 0.0).x - 0.9, 0.2);
    light *= part == WALL ? min(3.2 - 3.0 * place.y, 1.0) : 1.0 - 0.7 * stripe(fract(place.x * tiling.x + 0.5) - 0.5, 0.06, 0.15);
    fragColor = vec4(throughMist(withSkylight(light, 0.2), clarity), 1.0);
}
