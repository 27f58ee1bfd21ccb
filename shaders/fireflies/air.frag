// The glow of the mist, and in alpha the moonbeams and the fog on the ground. Both are square roots.
#include "wood.glsl"

#stage vertex
#include "dusk.glsl"

out vec2 place;
flat out vec3 shade, pale, afterglow, moonlight;
flat out vec2 moonPlace;

void main() {
    SkyLight sky = duskSky();
    shade = shadeHue();
    pale = mistHue() * (0.8 + sky.moonlight.g);
    afterglow = 1.3 * mix(sky.glow, sky.lowGlow, 0.3);
    moonlight = sky.moonlight;
    moonPlace = skyPoint(sky.moon) + vec2(0.0, horizon());
    place = canvasCorner(quadCorner());
    gl_Position = vec4(quadCorner(), 0.0, 1.0);
}

#stage fragment
#include "falloff.glsl"
#include "finish.glsl"
#include "noise.glsl"

in vec2 place;
flat in vec3 shade, pale, afterglow, moonlight;
flat in vec2 moonPlace;

float beams() {
    vec2 away = place - moon() - vec2(0.0, 0.8 * extent().y);
    float slant = away.x / max(-away.y, 0.1);
    float shafts = fbm(vec2(9.0 * slant + 0.05 * now(), 0.12 * now()), FOG_OCTAVES - 1) / (1.0 + 2.0 * slant * slant);
    return (tree_height > 0.0 ? 0.12 : 0.4) * moonbeams * shafts * shafts / (1.0 + dot(away, away));
}

void main() {
    vec2 away = (place - moon()) / extent();
    float glow = 1.0 / (1.0 + 1.5 * dot(away, away)), above = place.y - horizon();
    float wisps = fbm(vec2(1.4, 7.0) * place + vec2(0.035, 0.02) * now(), FOG_OCTAVES);
    vec3 light = 0.27 * glow * (0.15 + 0.85 * glow) * mix(shade, pale, glow);
    light = mix(light, afterglow * glow, min(1.5 * max(afterglow.r, afterglow.b), 1.0) * glow * bell(1.3 * above));
    light += 1.6 * moonlight / (1.0 + 130.0 * dot(place - moonPlace, place - moonPlace));
    float groundFog = 0.4 * fog * glow * wisps * wisps * bell(4.0 * (place.y - groundLevel(9.0)));
    fragColor = sqrt(vec4(light, beams() + groundFog)) + dither();
}
