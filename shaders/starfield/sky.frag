// The Milky Way. Old, warm stars crowd its heart, and dust reddens what it dims.

#stage vertex
#include "flight.glsl"

out vec2 place, texel;
flat out vec3 hotHue, coolHue, gasHue, dustHue;

void main() {
    place = panoramaPlace(quadCorner() * extent() / u_zoom_scale);
    texel = 0.5 + place / PANORAMA_SIZE;
    hotHue = mix(colourOf(HOT_STAR), vec3(1.0), 0.07);
    coolHue = colourOf(COOL_STAR);
    gasHue = 0.75 * nebula * colourOf(GLOWING_GAS);
    dustHue = 0.6 * nebula * colourOf(LIT_DUST);
    gl_Position = vec4(quadCorner(), 0.0, 1.0);
}

#stage fragment
#include "falloff.glsl"

in vec2 place, texel;
flat in vec3 hotHue, coolHue, gasHue, dustHue;

void main() {
    vec4 baked = textureLod(panorama, vec2(texel.x, clamp(texel.y, 0.0, 1.0)), 0.0);
    baked *= baked;
    float heart = bell(place * vec2(0.6, 1.5));
    vec3 starlight = mix(hotHue, galaxy * (0.85 * coolHue + 0.15), heart) * mix(coolHue, vec3(1.0), baked.a);
    fragColor = vec4(2.6 * starlight * baked.r * (baked.a + 0.012) + gasHue * baked.g + dustHue * baked.b, 1.0);
}
