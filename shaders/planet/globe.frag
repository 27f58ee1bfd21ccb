// The planet under its air. The quads are a fan round the way down, which covers only what the air reaches.
#include "constants.glsl"
#include "world.glsl"

#stage vertex
#include "colours.glsl"
#include "orbit.glsl"
#include "rotate.glsl"

const float SECTORS = 16.0;

// All of these are in the frame that turns with the planet.
out vec3 sight;
flat out vec3 eye, sun, sunward, air, growth, hem, lamps;
flat out float pixel;

vec3 turned(vec3 p) { return vec3(rotate(handedness() * TAU * now() / DAY) * p.xz, p.y).xzy; }

void main() {
    setScene();
    vec3 up = normalize(lens.eye);
    float edge = atan(1.015 * tan(asin((1.0 + AIR_HEIGHT) / (1.0 + altitude))));
    vec2 corner = 0.5 + 0.5 * quadCorner();
    vec3 ray = lookingOut(up, edge * corner.y, TAU * mod(float(gl_InstanceID) + corner.x, SECTORS) / SECTORS);
    sight = turned(ray);
    eye = turned(lens.eye);
    sun = turned(toSun);
    sunward = turned(normalize(toSun - dot(toSun, up) * up + 1e-5));
    air = airHue();
    growth = growthHue();
    hem = aurora * hemHue();
    lamps = townHue();
    pixel = pixelSize() / lens.power * sqrt(altitude * (2.0 + altitude));
    gl_Position = throughShiftedLens(lens.eye + ray);
}

#stage fragment
#include "falloff.glsl"
#include "finish.glsl"

const vec3 DESERT = vec3(0.32, 0.19, 0.08);
const float GRAIN_TILES = 3.6;

in vec3 sight;
flat in vec3 eye, sun, sunward, air, growth, hem, lamps;
flat in float pixel;

vec4 mapAt(vec3 p) { return textureLod(map, 0.5 + 0.5 * p.xz * inversesqrt(2.001 + 2.0 * p.y), 0.0) - vec4(0.5, 0.5, 0.0, 0.0); }

// The tile lies on a stereographic map, which keeps its shapes true.
vec4 grainAt(vec3 p) {
    vec2 place = GRAIN_TILES * p.xz / (1.02 + p.y);
    vec4 fine = texture(grain, place, -0.6) - vec4(0.5, 0.5, 0.5, 0.0);
#if FINE_GRAIN
    vec4 finer = texture(grain, 4.3 * place, -0.8) - vec4(0.46, 0.5, 0.5, 0.0);
    fine = vec4(fine.rgb + vec3(0.4, 0.8, 0.8) * finer.rgb, fine.a * (0.5 + 7.0 * finer.a));
#endif
    return fine;
}

// Above zero there is cloud, and its top is this high.
float cloudDepth(vec4 broad, vec4 fine) { return broad.g + 0.6 * fine.r; }

// How much sun reaches a point past the clouds. The lower the sun, the longer their shadows.
float sunPastClouds(vec3 p, float depth, float rise) {
#if !RELIEF
    return 1.0;
#elif SHADOW_STEPS > 0
    float noon = dot(p, sun), shade = 0.0;
    vec3 along = (sun - noon * p) * 0.006 / (abs(noon) + 0.16);
    for (int i = 1; i <= SHADOW_STEPS; i++) {
        float share = float(i) / float(SHADOW_STEPS);
        vec3 beyond = p + share * share * along;
        shade += smoothstep(0.0, 0.1, cloudDepth(mapAt(beyond), grainAt(beyond)) - max(depth, 0.0) - 0.14 * share * share);
    }
    return bell(2.6 * shade / float(SHADOW_STEPS));
#else
    return 1.0 - 0.6 * clamp(10.0 * (depth + 0.5 * rise + 0.03), 0.0, 1.0) * clamp(1.0 - 7.0 * depth, 0.0, 1.0);
#endif
}

vec3 surfaceLight(vec3 p, vec3 ray) {
    vec4 broad = mapAt(p), fine = grainAt(p);
    float height = broad.r + 0.14 * fine.r, depth = cloudDepth(broad, fine);
    float land = clamp(0.5 + 130.0 * height, 0.0, 1.0), shoal = bell(16.0 * height), cloud = smoothstep(0.0, 0.3, depth);
    float ice = clamp(9.0 * (height + 0.5 * fine.r + 9.0 * max(p.y - 0.93, 0.0) - 0.45), 0.0, 1.0);
    vec3 sea = 0.014 * air + 0.07 * shoal * (air * air + 0.4 * growth);
    vec3 soil = mix(0.075 * growth, DESERT, broad.a) * (1.0 + fine.r);
    vec3 colour = mix(mix(mix(sea, soil, land), vec3(0.6), ice), vec3(0.9), cloud);

    // `rise` is how steeply the grain climbs towards the sun.
    float noon = dot(p, sun), rise = RELIEF == 1 ? dot(fine.gb, sun.xz - p.xz * (noon + sun.y) / (1.02 + p.y)) : 0.0;
    float dawn = max(noon + 0.09 + 0.05 * depth, 0.0), relief = mix(land * (0.8 + 7.0 * height), 1.3, cloud);
    float lit = dawn / (dawn + 0.12) * max(dawn + 0.1 - relief * rise, 0.25 * dawn);
    vec3 slant = (0.01 + 0.15 * air) / (dawn + 0.03);
    vec3 sunlight = 2.9 * lit * sunPastClouds(p, depth, rise) / (1.0 + slant * (1.0 + slant));
#if RELIEF
    float glint = 0.6 / (1.0 + 500.0 * (1.0 - dot(p, normalize(sun - ray))) * (1.0 + 1.5 * fine.r));
    colour += glint * (1.0 - land) * (1.0 - cloud) * (1.0 - ice) * vec3(0.6, 0.5, 0.38);
#endif

    float night = 1.0 - smoothstep(-0.12, 0.08, noon), town = broad.b * broad.b;
    float cities = city_lights * night * land * town * (20.0 * fine.a * (1.0 - 0.93 * cloud) + 0.25 * town);
    vec3 glow = air * (0.016 + 0.3 * dawn) + 0.06 * hem * bell(22.0 * (p.y - 0.9));
    return colour * (sunlight + glow) + cities * (lamps + 0.03 * cities);
}

void main() {
    vec3 ray = normalize(sight), closest = eye - dot(eye, ray) * ray;
    float miss = length(closest), facing = sqrt(max(1.0 - miss * miss, 0.0));
    float cover = clamp(0.5 + (1.0 - miss) / pixel, 0.0, 1.0);

    float around = dot(ray, sunward) * (1.0 + altitude) / (miss + 1e-4);
    vec2 place = vec2(sqrt(max(0.5 - 0.5 * around, 0.0)), 0.5 - 0.5 * facing + 0.5 * max(miss - 1.0, 0.0) / AIR_HEIGHT);
    vec4 haze = textureLod(scattered, place, 0.0);
    vec3 light = cover * haze.a * surfaceLight((closest - facing * ray) / max(miss, 1.0), ray) + haze.rgb * haze.rgb;
    fragColor = vec4(finish(light).rgb, max(cover, 1.0 - haze.a));
}
