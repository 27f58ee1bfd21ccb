// The near side of the bubble. The set is frost on it, which the lamp lights from behind.

#stage vertex
#include "choice.glsl"
#include "film.glsl"
#include "grid-point.glsl"
#include "stage.glsl"

out vec2 place;
flat out mat3 axes;
flat out vec3 warm, cold, dusk;

void main() {
    chooseSet();
    axes = bubbleAxes();
    warm = warmHue();
    cold = coldHue();
    dusk = duskHue();
    // A polygon round the bubble, as a strip from left to right.
    float angle = PI * gridPoint().x;
    place = 1.03 * vec2(cos(angle), sin(angle) * (2.0 * gridPoint().y - 1.0));
    gl_Position = clipPosition(stagePoint(place));
}

#stage fragment
#include "film.glsl"
#include "orbit.glsl"
#include "stage.glsl"

in vec2 place;
flat in float unwinding;
flat in mat3 axes;
flat in vec3 warm, cold, dusk;

// As endingOf, for a pixel this wide.
vec4 trace(vec2 start, float width) {
    Orbit orbit = orbitFrom(start, width);
#if CACHED
    float texel = REACH / float(textureSize(endings, 0).y);
    while (!isOver(orbit) && (orbit.area < texel * texel || dot(orbit.z, orbit.z) > REACH * REACH)) advance(orbit);
    if (isOver(orbit)) return endingOf(orbit);

    vec4 rest = textureLod(endings, endingPlace(orbit.z, texel), 0.0);
    return rest + vec4(-0.5 * log2(orbit.area / (texel * texel)), orbit.steps, orbit.lingering, orbit.barbs.x * pow(BARBS_KEPT, rest.y - 1.0));
#else
    while (!isOver(orbit)) advance(orbit);
    return endingOf(orbit);
#endif
}

// The colours of a soap film, which repeat with its thickness.
vec3 filmColour(float thickness) {
    vec2 wave = abs(2.0 * fract(thickness + vec2(0.0, 0.3)) - 1.0);
    return mix(mix(cold, dusk, wave.y), warm, wave.x * wave.x);
}

void main() {
    float pixel = pixelSize() * viewSize(), radius = length(place), facing = sqrt(max(1.0 - radius * radius, 0.0));
    vec3 onFilm = filmPoint(axes * vec3(place / max(radius, 1.0), facing), heart);
    float width = 0.6 * pixel / sqrt(facing + 0.05);
    vec4 ending = trace(onFilm.xy, width * onFilm.z);
    float away = exp2(ending.x) * width / lace, heat = min(log2(1.0 + ending.z * unwinding) / 8.0, 1.3);

    // Solid ice on the set, and barbs that grow out from it.
    float ice = 1.0 / (1.0 + away / (0.0001 + 0.09 * width));
    float barbs = smoothstep(0.0, 1.1, 0.9 * ending.w + 0.25 - 5.0 * away) * bell(11.0 * away);
    // Slopes that face the lamp catch it.
    vec2 slope = vec2(dFdx(ice + 0.2 * barbs), dFdy(ice + 0.2 * barbs));
    float catching = clamp(-2.5 * dot(slope, normalize(lamp - place + 1e-5)), -0.6, 1.0);
    float frost = min(ice + 0.3 * barbs, 1.0), behind = backlight(place), graze = 1.0 - facing;

    vec3 lit = mix(cold, vec3(1.0), 0.15 * ice) * (0.7 + 0.3 * place.y) * max(1.15 - 2.0 * behind, 0.0) + (warm + 0.03) * behind * (0.2 + 6.0 * behind);
    vec3 light = frost * lit * (1.0 + 0.9 * catching) * (0.55 + 1.4 * heat);
    light += lanterns * (warm + 0.2 * heat) * heat * heat * heat * heat * (0.12 + 1.8 * ice);

    vec3 film = filmColour(1.6 * log2(ending.y + 1.0) + 1.2 * place.y + 0.03 * now());
    light += veils * film * (1.0 - frost) * (0.006 + 0.2 * graze * graze * graze) * (0.6 + 2.0 * behind);
    float sunward = dot(place, normalize(lamp)), rim = fresnel(facing, 0.0);
    light += rim * (0.3 * cold + graze * graze * (warm + 0.06) * (7.0 * behind + 1.5 * smoothstep(0.7, 1.0, -sunward)));

    // The lamp is mirrored in the far wall.
    light += (warm + 0.2) * 1.5 * bell(vec2(45.0 * (radius - 0.9), 5.0 * (place.x * lamp.y - place.y * lamp.x))) * step(sunward, 0.0);

    float cover = clamp((1.0 - radius) / pixel + 0.5, 0.0, 1.0);
    fragColor = cover * vec4(cover * light, 0.7 * frost);
}
