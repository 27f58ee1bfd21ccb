// The planet's disc. The quads are a fan round the way down.
#include "constants.glsl"
#include "site.glsl"
#include "world.glsl"

#stage vertex
#include "colours.glsl"
#include "orbit.glsl"

const float SECTORS = 24.0;

// All of the directions are in the site's axes.
out vec3 sight;
flat out vec3 eye, sun, pole, air, stain, pale, hem, lamps;
flat out vec2 span;
flat out float pixel;

void main() {
    setScene();
    float edge = atan(1.012 * tan(asin(1.0 / (1.0 + altitude))));
    vec2 corner = 0.5 + 0.5 * quadCorner();
    vec3 ray = lookingOut(normalize(lens.eye), edge * corner.y, TAU * mod(float(gl_InstanceID) + corner.x, SECTORS) / SECTORS);
    float angle = handedness() * radians(spin);
    mat3 axes = mat3(cos(angle), 0.0, -sin(angle), 0.0, 1.0, 0.0, sin(angle), 0.0, cos(angle)) * siteAxes();
    sight = ray * axes;
    eye = lens.eye * axes;
    sun = toSun * axes;
    pole = vec3(0.0, 1.0, 0.0) * axes;
    span = mapSpan();
    air = airHue();
    stain = stainHue();
    pale = sqrt(sqrt(ringHue()));
    hem = aurora * hemHue();
    lamps = city_lights * townHue();
    pixel = limbPixel();
    gl_Position = throughShiftedLens(lens.eye + ray);
}

#stage fragment
#include "air.glsl"
#include "falloff.glsl"
#include "finish.glsl"

in vec3 sight;
flat in vec3 eye, sun, pole, air, stain, pale, hem, lamps;
flat in vec2 span;
flat in float pixel;

float cloudAt(vec2 place) { return texture(map, place, -1.0).r; }

// How much the clouds' own slopes and shadows change the sunlight. The lower the sun, the more.
float relief(vec2 place, float cloud, float noon) {
    float lit = 1.0;
#if SHADOW_STEPS > 0
    vec2 sunward = 0.0022 * sun.xy / extent();
    float rise = cloudAt(place + sunward) - cloud, steepness = 1.0 / (max(noon, 0.0) + 0.25);
    lit = clamp(1.0 - 2.2 * rise * steepness, 0.25, 1.8);
    for (int i = 2; i <= SHADOW_STEPS; i++) {
        float reach = 0.35 * float(i) * steepness;
        lit *= 1.0 - 0.2 * smoothstep(0.0, 0.08, cloudAt(place + reach * sunward) - max(cloud, 0.4) - 0.02 * float(i));
    }
#endif
    return lit;
}

float sunPastRings(vec3 p) {
    float way = -dot(p, pole) / dot(sun, pole), across = acrossRings(length(p + max(way, 0.0) * sun));
    vec2 waves = abs(fract(vec2(23.0, 9.3) * across) - 0.5) - 0.25;
    float ringlets = 0.5 + dot(waves, max(1.0 - vec2(46.0, 18.6) * fwidth(across), 0.0));
    return bell(ringDensity(across) * (2.1 - 1.5 * ringlets));
}

// Thin cloud is as blue as the air over it, and thick cloud is white or stained.
vec3 surfaceColour(vec4 here, float cover) {
    float land = clamp(40.0 * (here.b - 0.5), 0.0, 1.0), thick = cover * cover, stained = smoothstep(0.42, 0.95, here.g);
    vec3 ground = mix(0.035 * air * (0.3 + here.b), (stain + 0.15 * here.g) * (0.17 * here.b - 0.06), land);
    vec3 cloud = mix(mix(air, pale, min(0.15 + thick + stained, 1.0)), stain, stained * (1.0 - 0.4 * thick));
    return mix(ground, 0.85 * cloud, cover * (0.4 + 0.6 * cover));
}

void main() {
    vec3 ray = normalize(sight), closest = eye - dot(eye, ray) * ray;
    float inside = 1.0 - dot(closest, closest), facing = sqrt(max(inside, 0.0));
    vec3 p = closest - facing * ray;
    vec2 place = mapPlace(p, span);
    vec4 here = texture(map, place, -1.0);

    float noon = dot(p, sun), dawn = max(noon + 0.07, 0.0), cover = clamp(1.9 * here.r - 0.5, 0.0, 1.0);
    float day = dawn / (dawn + 0.1) * sunPastRings(p), night = clamp(0.3 - 8.0 * noon, 0.0, 1.0);
    vec3 sunlight = 2.6 * day * (dawn + 0.05) * reddened(air, 0.06 / (dawn + 0.03));
    vec3 glow = air * (starlight + 0.1 * dawn) + 0.1 * starlight + 0.2 * night * hem * bell(40.0 * (dot(p, pole) - 0.92));
    vec3 light = surfaceColour(here, cover) * (sunlight + glow) * relief(place, here.r, noon);
    light += lamps * (2.6 * night * here.a * here.a * (1.0 - cover) * (1.0 - cover));

    float haze = 0.8 * bell(7.0 * facing) + 0.012 / (facing + 0.12);
    light = mix(light, air * (0.02 + day * (dawn + 0.25) * scattering(dot(ray, sun))), haze);
    fragColor = finish(light) * clamp(0.5 + 0.5 * inside / pixel, 0.0, 1.0);
}
