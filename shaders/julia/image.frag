// A lantern hangs at the heart of every spiral, and lights the lace and the veils round it.

#stage vertex
#include "aspect.glsl"
#include "camera-lens.glsl"
#include "choice.glsl"
#include "hue.glsl"
#include "lens-screen.glsl"
#include "roles.glsl"

flat out mat4x3 hues; // of the veils, warm lace, the lanterns and cold lace

void main() {
    chooseSet();
    hues = mat4x3(hueLoop(0.39 + tone), hueLoop(0.15 + tone), hueLoop(0.93), hueLoop(0.47 + tone));
    hues[0] /= 1.0 + 0.7 * hues[0].g; // pale or green veils would drown the lace
    hues[0] = themed(hues[0], 0.5 * sqrt(mix(backgroundHue(), accentHue(), 0.3)));
    hues[1] = themed(hues[1], accentHue());
    hues[2] = themed(hues[2], mix(accentHue(), foregroundHue(), 0.4));
    hues[3] = themed(hues[3], secondAccentHue());

    // The set is long, so it follows the screen's longer side.
    lens = cameraLens(0.0);
    lens.power *= 1.0 + 0.6 * wideness();
    if (u_screen.y > u_screen.x) lens.axes = mat3(lens.axes[1], -lens.axes[0], lens.axes[2]);
    coverScreen();
}

#stage fragment
#include "falloff.glsl"
#include "lens-plane.glsl"
#include "orbit.glsl"
#include "roles.glsl"
#include "view.glsl"

flat in float unwinding;
flat in mat4x3 hues;

// As endingOf, for a pixel this wide. `downhill` points away from the set, or is 0 where that is not known.
vec4 trace(vec2 start, float width, out vec2 downhill) {
    Orbit orbit = orbitFrom(start, width);
    downhill = vec2(0.0);
#if CACHED
    float texel = REACH / float(textureSize(endings, 0).y);
    while (!isOver(orbit) && (orbit.area < texel * texel || dot(orbit.z, orbit.z) > REACH * REACH)) advance(orbit);
    if (isOver(orbit)) return endingOf(orbit);

    vec2 z = orbit.z.y < 0.0 ? -orbit.z : orbit.z;
    vec4 rest = textureLod(endings, (z + vec2(REACH, 0.5 * texel)) / vec2(2.0 * REACH, REACH), 0.0);
    float excess = log2(orbit.area / (texel * texel));
    float lingering = mix(rest.z, rest.w, min(excess / log2(MOST_STRETCH), 1.0));
    return vec4(rest.x - 0.5 * excess, orbit.steps + rest.y, orbit.lingering + lingering);
#else
    while (!isOver(orbit)) advance(orbit);
    downhill = normalize(times(orbit.z, conjugate(orbit.heading)) + 1e-15);
    return endingOf(orbit);
#endif
}

// Each step of the escape is a veil with a bright hem. Those too narrow to draw are left plain.
float veilLight(float steps, float pixelsWide) {
    float across = fract(steps + 0.1 * now());
    float hem = max(1.0 - min(across, 1.0 - across) * pixelsWide / (0.8 + 0.0007 / pixelSize()), 0.0);
    float fold = (1.0 - across) * (1.0 - across) * min(across * pixelsWide, 1.0);
    return mix(0.6, 0.2 + fold + 3.0 * hem, smoothstep(1.5, 7.0, pixelsWide));
}

// How much a slope at z faces the two largest lanterns, from -1 to 1.
float facingLanterns(vec2 z, vec2 downhill) {
    vec2 one = heart - z, other = -heart - z;
    return dot(downhill, normalize(one / (dot(one, one) + 1e-6) + other / (dot(other, other) + 1e-6) + 1e-6));
}

void main() {
    Spot spot = floorSpot();
    vec2 start = times(spot.place, heart), downhill;
    vec4 ending = trace(start, 0.7 * spot.blur, downhill);
    float pixels = exp2(ending.x), escape = ending.y, heat = log2(1.0 + lanterns * ending.z * unwinding) / 8.0;
    heat *= inversesqrt(sqrt(1.0 + 0.5 * heat * heat * heat * heat)); // or a close view would burn out

    float pulse = 0.82 + 0.18 * sin(11.0 * heat + 0.5 * now());
    float onLace = 1.0 / (1.0 + pixels / (lace * (0.06 + 0.00004 / pixelSize())));
    float near = escape * escape / (escape * escape + 500.0);
    float power = pulse * heat * heat, blaze = power * power;

    // Far from a lantern the lace is only a cold glimmer, and close to one it burns through the haze.
    vec3 air = mix(hues[0], themed(hues[1], 0.7 * sqrt(hues[1])), smoothstep(0.2, 0.65, heat));
    vec3 thread = mix(mix(hues[3], hues[1], smoothstep(0.15, 0.5, heat)), hues[2], smoothstep(0.4, 0.75, heat));
    vec3 light = air * air * veils * veilLight(escape, 0.69 * pixels) * near * (0.26 + 0.1 * power);
    vec3 laceLight = thread * onLace * sqrt(onLace) * (0.22 + 1.8 * power + 5.0 * blaze);
#if !CACHED
    // The set stands in relief, and its slopes catch the lanterns' light.
    float lit = 0.5 + 0.5 * facingLanterns(start, downhill) * smoothstep(0.0, 0.5, pixels), gleam = pow(max(lit, 1e-3), 12.0);
    light *= 0.3 + 0.9 * lit * lit;
    laceLight *= 0.35 + 3.0 * lit * lit;
    light += mix(thread, hues[2], 0.5) * gleam * (0.1 + 1.5 * power) / (1.0 + pixels * pixelSize() / 0.0007);
#endif
    light += laceLight + (hues[2] + 0.4 * blaze) * 3.0 * blaze * heat * (0.2 + 1.6 * onLace);
    fragColor = vec4(light * 1.2 * bell((spot.place - pool.xy) / pool.z), 1.0);
}
