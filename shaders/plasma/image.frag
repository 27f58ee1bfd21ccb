// Lights the liquid: wet paint, poured in thin layers of three dyes, that mirrors a lamp on either side.

#stage vertex
#include "complex.glsl"
#include "roles.glsl"
#include "table.glsl"
#include "tints.glsl"

flat out mat3 dyes;
flat out vec3 lampColour, lacquer;
flat out vec2 lamp;
out vec2 inLiquid;

void main() {
    lookAtLiquid();
    dyes = tints(0.27 + tone, 0.2, 0.04);
    lampColour = themed(hueLoop(0.92), foregroundHue());
    lacquer = themed(dyes[0], backgroundHue());
    // The lamp stays beyond the paint, wherever the camera is.
    lamp = times(normalize(vec2(lens.axes[0].x, -lens.axes[0].z)), turn(lamp_angle));
#if !GRAIN
    inLiquid = 0.5 + 0.5 * quadCorner() * (1.0 - 1.0 / vec2(textureSize(liquid, 0)));
#endif
}

#stage fragment
#include "constants.glsl"
#include "falloff.glsl"
#include "hash.glsl"
#include "lens-plane.glsl"
#include "liquid.glsl"
#include "noise.glsl"

flat in mat3 dyes;
flat in vec3 lampColour, lacquer;
flat in vec2 lamp;
in vec2 inLiquid;

const float RELIEF = 0.24;
// Where the paint ends, across the ribbon.
const float SHORE = 0.8;

// One layer's colour. Neighbours share a dye, and differ in strength.
vec3 pigment(float layer, float count, float tilt) {
    vec4 dice = random4(uint(int(layer) + 99) + seedKey());
    float blend = clamp(sin(0.55 * layer + 30.0 * u_seed) + 0.7 * (dice.x - 0.5) - 0.6 * tilt, -1.0, 1.0);
    vec3 dye = mix(dyes[1], blend < 0.0 ? dyes[0] : dyes[2], smoothstep(0.0, 1.0, abs(blend)));
    float poured = 1.0 - smoothstep(0.6 * SHORE, SHORE, abs(layer + 0.5) / count);
    return dye * (0.25 + 2.2 * dice.y * dice.y) * poured + 0.02 * lacquer;
}

// Each layer pales towards its edge, where a bright vein parts it from the next. `blur` is in layers.
vec3 paint(float depth, float count, float blur, float tilt) {
    float edge = round(depth), past = depth - edge, across = fract(depth);
    vec3 before = pigment(edge - 1.0, count, tilt), after = pigment(edge, count, tilt);
    float inside = past < 0.0 ? across : 1.0, outside = past < 0.0 ? 0.0 : across;
    vec3 body = mix(before * (0.3 + inside * inside), after * (0.3 + outside * outside), smoothstep(-1.0, 1.0, past / min(blur, 0.5)));
    float width = 0.012 + blur, vein = max(1.0 - abs(past) / min(width, 0.5), 0.0) * 0.012 / width;
    return body + 5.0 * vein * lampColour * (1.0 - smoothstep(SHORE, 1.0, abs(depth) / count));
}

// The reflection of a lamp, one unit in radius. Where it would be thinner than a pixel, it is spread and dimmed.
float gleam(vec2 fromLamp, float pixels) {
    vec2 spread = 1.0 + 1.5 * pixels * fwidth(fromLamp);
    return bell(fromLamp / spread) / (spread.x * spread.y);
}

#if GRAIN
// Within a layer the dye is drawn out into finer and finer streaks. It averages 0.
float streaks(float depth, vec2 place, float blur) {
    float sum = 0.0;
    for (float count = 4.0; count < 200.0; count *= 2.6) {
        float streak = noise(vec2(count * depth, 0.5 * sqrt(count) * (place.x + place.y)));
        sum += (streak - 0.5) * bell(0.5 * count * blur);
    }
    return sum;
}

// Flakes of mica, each of which lights up at one tilt of the surface.
float mica(vec2 place, float blur, float tilt) {
    float sum = 0.0;
    for (float count = 70.0; count < 400.0; count *= 2.3) {
        vec2 cell = count * (place + 0.004 * now() * vec2(0.8, 0.6));
        vec4 dice = random4(cellKey(ivec2(floor(cell))) + uint(count));
        float size = 0.07 + count * blur, flake = max(1.0 - length(fract(cell) - 0.3 - 0.4 * dice.xy) / min(size, 0.3), 0.0);
        sum += flake * 0.005 / (size * size) * dice.w * bell((tilt + 0.3 - 1.2 * dice.z) / 0.05);
    }
    return sum;
}
#endif

void main() {
    Spot spot = floorSpot();
#if GRAIN
    vec4 here = liquidAt(spot.place);
#else
    vec4 here = texture(liquid, inLiquid);
#endif
    // The width of the blur, in pixels and then in layers.
    float pixels = spot.blur / (mix(blurs.y, blurs.w, eye.y / max(-ray.y, 0.02)) + 1e-6);
    float count = 1.4 * float(layers), depth = count * here.w, blur = pixels * fwidth(depth) + 1e-4;

    vec2 slope = here.xy;
#if GRAIN
    // Each layer stands a little proud of the next.
    float streak = streaks(depth, spot.place, blur);
    slope *= 1.0 + 0.3 * cos(TAU * depth) * bell(3.0 * blur) + 0.12 * streak;
#endif
    // Seen from lower down, the lamp is mirrored by gentler slopes.
    vec2 tilt = normalize(vec3(-RELIEF * relief * slope, 1.0)).xy + 0.45 * normalize(ray).xz * vec2(1.0, -1.0);
    float facing = dot(tilt, lamp), across = dot(tilt, vec2(-lamp.y, lamp.x));

    float lit = 0.5 + 0.5 * clamp(facing - 0.15, -1.0, 1.0), thickness = 0.6 + 0.4 * here.z;
    vec3 light = paint(depth, count, blur, facing) * (0.2 + 3.2 * lit * lit * lit);
#if GRAIN
    light *= max(1.0 + 1.2 * streak, 0.15);
    light += 110.0 * mica(spot.place, spot.blur, facing) * (light + 0.03 * lampColour);
#endif
    float sheen = smoothstep(0.3, 1.1, facing), rim = smoothstep(0.3, 1.0, -facing);
    light += 0.25 * gloss * sheen * sheen * lampColour + 0.5 * rim * rim * dyes[2];
    light += gloss * (1.5 * lampColour + 2.5) * gleam(vec2((facing - 0.85) / 0.05, across / 0.25), pixels);
    fragColor = vec4(light * thickness * thickness * 1.8 * bell((spot.place - pool.xy) / pool.z), 1.0);
}
