/* saver
description = "Open swell under a low sun or moon"
palette = "lagoon"
tags = ["calm", "nature"]
blend = "replace"

[params]
swell = { default = 1.0, min = 0.0, max = 1.6, description = "How high the long waves are" }
wind = { default = 0.5, min = 0.0, max = 1.0, description = "From glassy water to a choppy sea" }
clouds = { default = 0.5, min = 0.0, max = 1.0, description = "How much of the sky is clouded" }
light = { default = "sun", choices = ["sun", "moon"], description = "What stands over the horizon" }
*/

// A ray is marched to the swell, which is four long waves. Shorter waves only tilt the surface there, and those too
// small for a pixel make it rough instead. The water then reflects the sky.
// Lengths are in metres, with y up and z towards the horizon.
#include "constants.glsl"
#include "hash.glsl"

const int MOON = 1;

// Waves come four at a time, one in each part of a vec4. The first two give their cycles a metre along x and z.
const vec4 SWELL_X = vec4(0.009, -0.027, 0.066, -0.078);
const vec4 SWELL_Z = vec4(0.034, 0.051, 0.071, 0.139);
const vec4 SWELL_HEIGHT = vec4(0.95, 0.55, 0.33, 0.2);     // from trough to crest
const vec4 SWELL_RATE = vec4(0.105, 0.134, 0.173, 0.223);  // cycles a second: under half of a real sea's

#stage vertex
// First, what is the same for every pixel: the camera, the sun and the colours.
#include "aspect.glsl"
#include "ink.glsl"
#include "rotate.glsl"
#include "wander.glsl"

out vec3 heading;
flat out float pixel;  // a pixel's width at a distance of 1
flat out float time, eyeHeight;
flat out vec4 swellCycles;
flat out vec3 sun;  // or the moon
flat out vec3 sunColour, duskColour, skyColour, waterColour;

// The camera rises and rolls a little, as if on a boat.
void placeCamera(vec2 longestCycles) {
    eyeHeight = 2.0 + swell * (0.8 + 0.3 * dot(SWELL_HEIGHT.xy, cos(TAU * longestCycles)));
    float power = (2.4 + 0.5 * uprightness() + 0.4 * wideness()) * max(u_zoom_scale, 0.5);
    vec2 point = rotate(0.012 * swell * wander(0.31)) * (quadCorner() * extent());
    point.y -= (0.2 + 0.06 * wander(0.043)) * extent().y;
    heading = vec3(point / power, 1.0);
    pixel = 2.0 / (min(u_resolution.x, u_resolution.y) * power);
}

// The sun takes the palette's closest thing to gold. Sky and water keep some blue, so that they read as such.
void chooseColours() {
    sunColour = hueLike(vec3(1.0, 0.45, 0.1));
    sunColour = mix(sunColour / max(sunColour.r, max(sunColour.g, sunColour.b)), vec3(1.0), 0.04);
    duskColour = sunColour * mix(sunColour, vec3(1.0), 0.4);
    skyColour = mix(hueLike(vec3(0.05, 0.3, 1.0)), vec3(0.08, 0.3, 0.65), 0.45);
    waterColour = mix(hueLike(vec3(0.02, 0.9, 0.7)), vec3(0.05, 0.6, 0.55), 0.3);
    if (light == MOON) {
        sunColour = 0.22 * mix(skyColour, vec3(0.9, 0.95, 1.0), 0.5);
        duskColour = 0.3 * sunColour + 0.04 * waterColour;
        skyColour *= 0.17;
        waterColour *= 0.07;
    }
}

void main() {
    time = now() + 600.0 * u_seed;
    swellCycles = fract(SWELL_RATE * time + random4(seedKey()));
    float elevation = (light == MOON ? 0.15 : 0.065) + 0.022 * wander(0.017);
    sun = normalize(vec3(0.15 * min(extent().x, 2.5) * wander(0.011), elevation, 1.0));
    placeCamera(swellCycles.xy);
    chooseColours();
    gl_Position = vec4(quadCorner(), 0.0, 1.0);
}

#stage fragment
#include "complex.glsl"
#include "falloff.glsl"
#include "finish.glsl"
#include "noise.glsl"

in vec3 heading;
flat in float pixel;
flat in float time, eyeHeight;
flat in vec4 swellCycles;
flat in vec3 sun;
flat in vec3 sunColour, duskColour, skyColour, waterColour;

// The sky.

const int CLOUD_OCTAVES = 7;

// The air alone: a dome that pales downwards, a warm band along the horizon, and a glow round the sun.
vec3 air(vec3 ray) {
    vec2 fromSun = ray.xy - sun.xy;
    float towards = bell(1.3 * fromSun.x), band = bell(ray.y * (11.0 - 4.5 * towards)), low = bell(2.6 * ray.y);
    float glow = 0.006 / (0.005 + dot(fromSun, fromSun)) * low;
    vec3 dome = skyColour * (0.045 + 0.11 * low) + waterColour * 0.13 * low * low;
    vec3 warm = mix(sunColour, duskColour, band * band);
    return dome * (1.0 - band * (0.5 + 0.5 * towards)) + warm * (band * (0.1 + 0.8 * towards * towards) + glow);
}

// Noise from -0.5 to 0.5, and then its slope along x and y.
vec3 slopedNoise(vec2 p) {
    vec2 cell = floor(p), within = p - cell, ease = within * within * (3.0 - 2.0 * within);
    vec4 corners = cornerValues(cellKey(ivec2(cell)));
    vec2 rises = corners.yw - corners.xz, rows = corners.xz + rises * ease.x;
    vec2 slope = vec2(mix(rises.x, rises.y, ease.y), rows.y - rows.x);
    return vec3(rows.x + slope.y * ease.y - 0.5, 6.0 * within * (1.0 - within) * slope);
}

// How thick the cloud is at a place, and how much thicker towards the sun. Detail finer than `blur` is left out.
vec2 cloudAt(vec2 place, vec2 toSun, float blur) {
    const vec2 NEXT_OCTAVE = vec2(1.9, 1.1);
    vec2 sum = vec2(0.34 * clouds - 0.17, 0.0);
    float weight = 0.36;
    for (int octave = 0; octave < CLOUD_OCTAVES && blur < 0.8; octave++) {
        vec3 layer = slopedNoise(place);
        sum += weight * min(2.0 - 2.5 * blur, 1.0) * vec2(layer.x, dot(layer.yz, toSun));
        place = times(place, NEXT_OCTAVE) + 0.013 * time;
        toSun = 0.62 * times(toSun, NEXT_OCTAVE);
        blur *= 2.2;
        weight *= 0.63;
    }
    return sum;
}

// The sun and the clouds, in front of `clear` air.
vec3 sky(vec3 ray, vec3 clear) {
    float fromSun = distance(ray, sun);
    vec3 disc = sunColour * (25.0 * clamp((0.014 - fromSun) / pixel + 0.5, 0.0, 1.0) + 5.0 * bell(fromSun / 0.03));

    float range = 1.0 / (abs(ray.y) + 0.1);
    vec2 place = vec2(1.1, 1.3) * ray.xz * range + vec2(0.008, 0.012) * time + 90.0 * u_seed;
    vec2 toSun = 0.15 * (sun.xy - ray.xy) * vec2(1.0, -1.0) / (fromSun + 0.05);
    vec2 cloud = cloudAt(place, toSun, ray.y > 0.0 ? pixel * range * range : 1.0);
    float cover = smoothstep(-0.02, 0.1, cloud.x) * smoothstep(0.0, 0.06, ray.y) * min(6.0 * clouds, 1.0);
    float lit = bell(9.0 * max(cloud.x + 1.3 * cloud.y + 0.03, 0.0));
    vec3 lining = duskColour * (0.07 + 0.6 * bell(fromSun / 0.5)) + 2.5 * sunColour * bell(fromSun / 0.18);
    return mix(clear + disc * (1.0 - 0.5 * cover), 0.04 * skyColour + 0.17 * clear + lit * lining, 0.94 * cover);
}

// The waves. Each has a wide trough at phase 0 and a narrow crest at -1 and 1. Polynomials cost less than sines.

vec4 wavePhase(vec4 cycles) { return 2.0 * fract(cycles) - 1.0; }

vec4 waveHeight(vec4 phase) {
    vec4 square = phase * phase;
    return square * (1.5 - 0.5 * square * square) - 0.43;
}

// The rise in one cycle.
vec4 waveSlope(vec4 phase) {
    vec4 square = phase * phase;
    return 6.0 * phase * (1.0 - square * square);
}

// The bend keeps the crests from running straight.
vec4 swellPhase(vec3 ray, float depth) {
    float bend = 2.0 * fract((0.017 * ray.x + 0.0053 * ray.z) * depth + 0.3) - 1.0;
    vec4 cycles = (SWELL_X * ray.x + SWELL_Z * ray.z) * depth + swellCycles;
    return wavePhase(cycles + vec4(0.5, -0.9, 1.1, -1.5) * (bend - bend * abs(bend)));
}

// Near the horizon the swell flattens, the shortest waves first, since the march would step over them.
vec4 swellHeights(vec3 ray) { return swell * SWELL_HEIGHT * clamp(-ray.y * vec4(75.0, 60.0, 42.0, 28.0) - 0.2, 0.0, 1.0); }

// How far a ray that points down goes to the swell. `skim` nears 1 where it only just clears a crest on the way.
float march(vec3 ray, out float skim) {
    vec4 heights = swellHeights(ray);
    float top = 0.57 * dot(heights, vec4(1.0)), depth = (eyeHeight - top) / -ray.y, stride = 0.0, gap = 1e3;
    skim = 0.0;
    for (int index = 0; index < 32 && gap > 0.0; index++) {
        float next = eyeHeight + ray.y * depth - dot(heights, waveHeight(swellPhase(ray, depth)));
        if (next > gap) skim = max(skim, 1.0 - gap / (1.8 * pixel * depth));
        // Once under water, go back to where the gap was 0.
        stride = next > 0.0 ? next / (0.07 * top - ray.y) + 0.025 * depth : stride * next / (gap - next);
        depth += stride;
        gap = next;
    }
    return depth;
}

struct Surface {
    float height;
    vec2 slope;
    float roughness;  // the variance of the slopes that are too small to see
};

const int CHOP_OCTAVES = 8;
const vec4 CHOP_X = vec4(0.17, -0.62, 1.12, -0.45);
const vec4 CHOP_Z = vec4(0.98, 1.01, 0.88, 1.66);
const vec4 CHOP_HEIGHT = vec4(1.0, 0.8, 0.55, 0.5);
const vec4 CHOP_RATE = vec4(1.0, 1.09, 1.19, 1.31);
const float CHOP_VARIANCE = 7.0;  // of the slope of those four together

Surface swellSurface(vec3 ray, float depth) {
    vec4 phase = swellPhase(ray, depth), heights = swellHeights(ray), slopes = heights * waveSlope(phase);
    return Surface(dot(heights, waveHeight(phase)), vec2(dot(slopes, SWELL_X), dot(slopes, SWELL_Z)), 0.0);
}

// Adds the same four waves again and again, each time smaller and turned, until they are too small for the pixel.
void addChop(inout Surface surface, vec3 ray, float depth) {
    vec2 place = ray.xz * depth, axis = vec2(0.96, 0.28);
    float graze = max(dot(surface.slope, ray.xz) - ray.y, 0.0);
    float blur = pixel * depth / (0.015 + 0.6 * graze - 0.4 * ray.y);

    // Gusts leave patches where the finest ripples are stronger.
    float gust = noise(vec2(0.09, 0.13) * place + vec2(0.02, 0.11) * time) - 0.5;
    float steepness = mix(0.009, 0.025, wind), growth = mix(0.8, 1.05, sqrt(wind)) + 0.14 * gust;
    float frequency = 0.27, rate = 0.28;

    // All eight octaves start as roughness, and each that is drawn is taken from it.
    float ratio = growth * growth, square = ratio * ratio;
    surface.roughness = CHOP_VARIANCE * steepness * steepness * (1.0 + ratio) * (1.0 + square) * (1.0 + square * square);

    for (int octave = 0; octave < CHOP_OCTAVES && blur * frequency < 0.42; octave++) {
        float strength = steepness * min(2.1 - 5.0 * blur * frequency, 1.0);
        vec2 at = times(place, axis) * frequency;
        vec4 phase = wavePhase(CHOP_X * at.x + CHOP_Z * at.y + CHOP_RATE * (rate * time));
        vec4 slopes = CHOP_HEIGHT * waveSlope(phase);
        vec2 slope = strength * times(vec2(dot(slopes, CHOP_X), dot(slopes, CHOP_Z)), conjugate(axis));
        float height = strength * dot(CHOP_HEIGHT, waveHeight(phase)) / frequency;
        surface.height += height;
        surface.slope += slope;
        surface.roughness -= CHOP_VARIANCE * strength * strength;

        // Small waves bunch up on the crests of larger ones, and the ray meets a crest sooner than a trough.
        place += 0.5 * slope / frequency - ray.xz * height / (0.55 + graze);
        axis = times(axis, axis.y > 0.0 ? vec2(0.661, -0.75) : vec2(0.543, 0.84));
        frequency *= 1.8;
        rate *= 1.25;
        steepness *= growth;
    }
    surface.roughness = max(surface.roughness, 1e-5);
}

// Far waves are too close together to draw, but their faces still show as short dashes. Noise stands in for them.
void addFarWaves(inout Surface surface, vec3 ray, float depth) {
    vec2 place = vec2(1.1 * ray.x / ray.z, 3.0 * sqrt(max(0.45 * surface.height / depth - ray.y, 0.0) + 0.002));
    float strength = 1.7 * sqrt(surface.roughness) * smoothstep(6.0, 30.0, depth), blur = 4.5 * pixel / place.y;
    for (float scale = 70.0; abs(scale) < 200.0 && ray.y < -1e-3; scale *= -2.2) {
        float seen = clamp(1.7 - abs(scale) * blur, 0.0, 1.0);
        surface.slope.y += strength * seen * (noise(scale * place + vec2(0.4, -0.7) * time) - 0.5);
    }
}

// The light on the water.

// The sun shows wherever the surface is tilted to mirror it. Roughness spreads each glint wider and dimmer.
float glitter(Surface surface, vec3 ray) {
    vec3 halfway = normalize(sun - ray);
    // Halving the tilt that is needed sideways makes the path twice as wide.
    vec2 miss = surface.slope + vec2(0.5, 1.0) * halfway.xz / halfway.y;
    float variance = 0.00015 + 0.22 * surface.roughness, glint = bell(miss * inversesqrt(6.0 * variance));
    return (0.018 * glint * glint / variance + 0.5 * bell(miss / 0.15)) * fresnel(dot(halfway, sun), 0.02);
}

vec3 water(vec3 ray, vec3 horizon) {
    float skim, depth = march(ray, skim);
    Surface surface = swellSurface(ray, depth);
    addChop(surface, ray, depth);
    addFarWaves(surface, ray, depth);
    // A crest's outline is seen edge on. Easing into that slope antialiases it.
    surface.slope.y = mix(surface.slope.y, ray.y, skim);

    // Slopes that face the eye hide those that face away, so what is seen is never quite edge on.
    float graze = dot(surface.slope, ray.xz) - ray.y;
    float seenGraze = 0.5 * (graze + sqrt(graze * graze + 0.005 + 2.2 * surface.roughness));
    vec2 slope = surface.slope + ray.xz * (seenGraze - graze);
    vec3 normal = normalize(vec3(-slope.x, 1.0, -slope.y)), mirrored = reflect(ray, normal);
    mirrored.y = abs(mirrored.y) + 0.02;

    // The low sun shines through the crests.
    float crest = smoothstep(-0.5, 1.2, surface.height) * clamp(2.5 * slope.y + 0.05, 0.0, 1.0);
    vec3 body = 0.016 * skyColour + waterColour * (0.004 + 0.26 * crest * bell(2.0 * (ray.x - sun.x)));

    vec3 colour = mix(body, air(mirrored), fresnel(-dot(ray, normal), 0.02));
    colour += sunColour * glitter(surface, ray) * smoothstep(-0.12, 0.04, graze);
    float haze = 0.45 * depth / (depth + 500.0) + 0.4 * bell((ray.xy - sun.xy) / 0.09);
    return mix(colour, horizon, haze);
}

void main() {
    vec3 ray = normalize(heading), clear = air(vec3(ray.x, max(ray.y, 0.0), ray.z)), colour = vec3(0.0);
    float skyShare = clamp(ray.y / pixel + 0.5, 0.0, 1.0);
    if (skyShare > 0.0) colour += skyShare * sky(ray, clear);
    if (skyShare < 1.0) colour += (1.0 - skyShare) * water(vec3(ray.x, min(ray.y, -1e-4), ray.z), clear);
    fragColor = finish(colour);
}
