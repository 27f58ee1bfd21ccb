// The light that leaves the land, the sea and the clouds, before the air above them dims it.
#include "falloff.glsl"
#include "maps.glsl"
#include "orbit.glsl"

const float CLOUD_KM = 9.0;
// The width of each tile on the ground, at its coarsest.
const float CLOUD_TILE_KM = 1150.0, LAND_TILE_KM = 640.0;
// Makes a tile finer, and turns it so that its repeats do not line up.
const mat2 FINER = mat2(3.1, 2.3, -2.3, 3.1);
// Ground that is seen aslant would otherwise be read from too small a copy of a tile.
const float SHARPER = -0.7;
// In km a second.
const float WIND = 0.08;

// A point of the ground, and the directions there as east, north and up.
struct Spot {
    vec3 up;
    vec2 onMap;
    vec2 km;       // on a plane that touches the globe at the shot's place
    mat2 toPlane;  // from east and north
    float pixelKm;
    vec3 sun, eye;
};

Spot spotAt(Orbit orbit, vec3 up, vec3 ray, float pixelKm) {
    vec3 east = normalize(vec3(-up.y, up.x + 1e-9, 0.0));
    mat3 axes = mat3(east, cross(up, east), up);
    vec2 km = vec2(dot(up, orbit.siteRight), dot(up, orbit.siteAhead)) * (2.0 * EARTH_RADIUS / (1.0 + dot(up, orbit.siteUp)));
    vec2 turn = normalize(vec2(dot(east, orbit.siteRight), dot(east, orbit.siteAhead)) + 1e-6);
    vec3 eye = -ray * axes;
    return Spot(up, mapPoint(up), km, mat2(turn, -turn.y, turn.x), pixelKm * inversesqrt(max(eye.z, 0.02)), orbit.sun * axes, eye);
}

// Reading a smaller copy of a map is slow. `high` can afford it, and `low` has so few pixels that it must.
float mapLod(Spot spot) { return LEVEL != 1 ? log2(spot.pixelKm / TEXEL_KM) : 0.0; }

// A tile's height and slope round 0, summed over this many sizes, and its alpha at the coarsest.
vec4 detail(sampler2D tile, vec2 uv, int sizes) {
    vec4 sum = texture(tile, uv, SHARPER) - vec4(0.5, 0.5, 0.5, 0.0);
    mat2 turn = mat2(1.0);
    float weight = 1.0;
    for (int i = 1; i < sizes; i++) {
        uv = FINER * uv;
        turn = FINER * turn / length(FINER[0]);
        weight *= 0.7;
        vec4 finer = texture(tile, uv, SHARPER) - 0.5;
        sum.xyz += weight * vec3(finer.x, 1.3 * finer.yz * turn);
    }
    return sum;
}

// `aside` is in km east and north.
vec4 heapsAt(Spot spot, vec2 aside, int sizes) {
    return detail(cloudTile, (spot.km + vec2(WIND * now(), 0.0) + spot.toPlane * aside) / CLOUD_TILE_KM, sizes);
}

float coverAt(Spot spot, vec2 aside) { return cloudCover(spot.onMap + mapStep(spot.up, aside), mapLod(spot)); }

// Above 0 inside a heap of cloud.
float cloudDepth(float cover, vec4 heaps) {
    // Fields of small cumulus stand in the thin cloud, where the broad noise is high.
    float scattered = smoothstep(0.05, 0.25, cover) * smoothstep(0.35, 0.65, heaps.a);
    return 0.95 * cover - 0.43 + 0.11 * scattered + heaps.x * (0.95 * scattered * (1.0 - min(cover, 1.0)) + 0.5 * cover);
}

struct Cloud {
    float opacity;
    float lit;     // the light on its top, where level ground that faces the sun has 1
    float shadow;  // on the ground at the spot
    float wind;    // from 0 to 1
};

Cloud cloudOver(Spot spot) {
    vec2 toEye = CLOUD_KM * spot.eye.xy / max(spot.eye.z, 0.15), toSun = CLOUD_KM * spot.sun.xy / max(spot.sun.z + 0.06, 0.2);
    vec4 heaps = heapsAt(spot, toEye, LEVEL + 1);
    // The slopes roughen the edges of the map's texels.
    float cover = coverAt(spot, toEye + 12.0 * heaps.yz), depth = cloudDepth(cover, heaps), thick = max(depth, 0.0);
    float veil = min(cover * cover * cover * (0.9 + 0.8 * heaps.x), 0.8);
    float opacity = 1.0 - (1.0 - veil) / (1.0 + thick * (1.5 + 9.0 * thick));

    // How far the cloud on the sun's side stands above this one.
    float shadow = 0.6 * opacity, towering = 0.0;
#if LEVEL > 0
    float shading = cloudDepth(coverAt(spot, toSun), heapsAt(spot, toSun, LEVEL));
    shadow = smoothstep(-0.08, 0.25, shading);
    towering = 0.45 * (max(shading, 0.0) - thick);
#endif
#if LEVEL > 1
    vec2 near = toEye + 4.0 * spot.sun.xy, far = toEye + 13.0 * spot.sun.xy;
    towering = 0.45 * (max(cloudDepth(coverAt(spot, near), heapsAt(spot, near, 2)), 0.0) - thick) +
               0.5 * (max(cloudDepth(coverAt(spot, far), heapsAt(spot, far, 1)), 0.0) - thick);
#endif
    float facing = spot.sun.z + 0.045 - 0.6 * dot(heaps.yz, spot.toPlane * spot.sun.xy) / (1.0 + thick) - towering;
    float lit = 0.4 * (facing + sqrt(facing * facing + 0.003)) + 0.2 * max(spot.sun.z + 0.06, 0.0);
    return Cloud(opacity, lit * (0.7 + 1.4 * min(thick, 1.0)), shadow, clamp(0.6 * heaps.a + cover + 0.25 * heaps.x - 0.1, 0.0, 1.0));
}

// The photograph is of spring. Snow comes further south in winter, and furthest in the middle of Asia and America.
float snowCover(Orbit orbit, vec3 up, float km, float rough) {
    float winter = smoothstep(0.1, -0.35, orbit.sun.z), inland = up.y * up.y / (1.001 - up.z * up.z);
    float line = 0.99 - winter * (0.14 + 0.12 * inland + 0.035 * km);
    return smoothstep(-0.02, 0.05, up.z - line + 0.12 * rough);
}

struct Ground {
    vec3 albedo;
    float lit;
    float open;  // to the sky and the moon, where level lowland has 1
    float water;
    float lamps;
};

Ground groundAt(Orbit orbit, Spot spot) {
    vec4 rough = detail(landTile, spot.km / LAND_TILE_KM, LEVEL > 1 ? 3 : 1);
    vec2 onMap = spot.onMap + mapStep(spot.up, (9.0 * rough.yz + 9.0 * rough.x) * spot.toPlane);
    vec4 land = textureLod(ground, mix(spot.onMap, onMap, 0.7), mapLod(spot));
    float level = textureLod(heights, onMap, mapLod(spot) - 1.0).r;
    float km = max(level - SEA_LEVEL, 0.0) * HIGHEST_KM / (1.0 - SEA_LEVEL);
    float water = clamp(0.5 - (land.a - 0.5) * 4.0 * TEXEL_KM / min(spot.pixelKm, 2.0 * TEXEL_KM), 0.0, 1.0);

    float rise = 0.0;
#if LEVEL > 1
    float next = textureLod(heights, onMap + mapStep(spot.up, 12.0 * spot.sun.xy), mapLod(spot) - 1.0).r;
    rise = max(next - SEA_LEVEL, 0.0) * HIGHEST_KM / (1.0 - SEA_LEVEL) - km;
#endif
    float rugged = min(0.07 + 0.36 * km, 0.85);
    float facing = spot.sun.z - relief * (1.0 - water) * (0.28 * rise + rugged * dot(rough.yz, spot.toPlane * spot.sun.xy));

    float open = max(1.0 + relief * rugged * (0.5 + 2.0 * rough.x + 2.0 * rough.y) * (1.0 - water), 0.2);

    // Woods and fields vary more than desert does.
    float patchy = mix(1.2, 0.25, smoothstep(0.25, 0.6, land.r));
    vec3 soil = land.rgb * land.rgb * vec3(1.0, 1.0, 0.8) * (0.95 - 0.4 * land.r + rough.x * (patchy + 0.4 * rugged)) + vec3(0.004, 0.01, 0.002);
    soil = max(soil * (1.0 + vec3(0.5, 0.1, 0.2) * patchy * rough.y), 0.0);
    // Snow that the photograph blurs is gathered on the ridges.
    float white = smoothstep(0.22, 0.62, min(land.b, 1.0 - 4.0 * (land.r - land.b)) + 0.9 * rough.x * rugged) * step(0.2, land.b) * smoothstep(0.14, 0.04, land.r - land.b);
    soil = mix(soil, vec3(0.8), max(white, snowCover(orbit, spot.up, km, rough.x) * smoothstep(0.05, 0.4, land.r + 0.3 * rough.x)));

    float shallow = min(level / SEA_LEVEL, 1.0), reef = smoothstep(0.5, 0.95, shallow + 0.3 * rough.x) * smoothstep(0.4, 0.0, land.a);
    vec3 sea = mix(vec3(0.001, 0.01, 0.034), vec3(0.003, 0.026, 0.062), shallow) + reef * vec3(0.015, 0.17, 0.17);
    float ice = smoothstep(0.0, 0.004, abs(spot.up.z - 0.03) - 0.945 + 0.03 * rough.x);

    float region = textureLod(weather, onMap, mapLod(spot)).a, streets = rough.a;
#if LEVEL > 1
    streets = 0.6 * streets + 0.5 * texture(landTile, FINER * spot.km / LAND_TILE_KM, SHARPER).a;
#endif
    float lamps = region * (0.015 * region + streets * (0.15 + 0.8 * region * region)) * (1.0 - water);
    return Ground(mix(soil, mix(sea, vec3(0.7), ice), water), max(facing, 0.0), open, water * (1.0 - ice), lamps);
}

// It offsets the yellow of the air, so that a high sun's glint is silver.
const vec3 GLINT_TINT = vec3(0.95, 1.12, 1.4);

// A light's reflection in waves, whose steepness follows the wind.
float glint(vec3 light, vec3 eye, float variance) {
    vec3 halfway = normalize(light + eye);
    float cosine = halfway.z * halfway.z + 1e-4;
    float facets = exp((cosine - 1.0) / (cosine * variance)) / (variance * cosine * cosine);
    return 0.16 * facets * fresnel(dot(halfway, eye), 0.02) * smoothstep(0.0, 0.06, light.z) / (eye.z + 0.25);
}

// Sunlight at the ground or the cloud tops: transmittance(), for a sun that is up or nearly so.
vec3 sunlight(float sunUp, float thinning) {
    return exp(-(RAYLEIGH * RAYLEIGH_HEIGHT * thinning + 0.5 * OZONE) * (1.0 / max(sunUp + 0.04, 0.002) - 1.0));
}

vec3 surfaceLight(Orbit orbit, Spot spot) {
    Cloud cloud = cloudOver(spot);
    Ground below = groundAt(orbit, spot);
    float sunUp = spot.sun.z, dusk = smoothstep(-0.16, 0.12, sunUp);
    // The night is lifted far above its real strength, as a long exposure lifts it.
    float moonshine = 0.3 + orbit.fullness * smoothstep(-0.1, 0.4, dot(spot.up, orbit.moon));
    vec3 ambient = vec3(0.32, 0.52, 1.0) * (dusk * dusk * (0.04 + 0.06 * max(sunUp, 0.0)) + 0.02 * moonshine * (0.3 + 0.7 * orbit.darkness));

    vec3 direct = sunlight(sunUp, 0.7) * (1.0 - 0.82 * cloud.shadow);
    float shine = below.water * glint(spot.sun, spot.eye, 0.007 + 0.028 * cloud.wind);
    vec3 lamps = lampColour(min(0.7 * below.lamps, 1.0)) * (below.lamps * lampsOn(orbit, sunUp));
    vec3 light = below.albedo * direct * below.lit + (0.7 * below.albedo + 0.09 * (1.0 - below.water)) * below.open * ambient + direct * shine * GLINT_TINT + lamps;
    vec3 tops = 0.95 * (sunlight(sunUp + 0.025, 0.33) * cloud.lit + ambient * (0.55 + 0.45 * dusk)) + 0.12 * lamps;
    return mix(light, tops, cloud.opacity);
}
