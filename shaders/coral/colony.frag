// Lights a colony of colony.glsl. Its growing tips glow.
#include "finish.glsl"

in vec2 atlasPlace;
in vec2 causticPlace;
in float rise;
flat in vec3 skin;
flat in vec3 waterLight;

void main() {
    vec4 baked = texture(atlas, atlasPlace, -0.4);
    if (baked.w == 0.0) discard;
    vec3 surface = baked.xyz / baked.w;
    float sun = surface.x * rise * (0.45 + 3.0 * textureLod(caustics, causticPlace, 0.0).x), tip = surface.y * surface.y;
    vec3 light = skin * 1.5 * sun + (0.25 * skin + 0.04) * surface.z * rise * waterLight;
    light += tip * rise * (0.2 * sun + 0.4 * glow * tip * (skin + 0.1));
    fragColor = vec4(sqrt(toneMap(light)), 1.0) * baked.w * min(6.0 * rise, 1.0);
}
