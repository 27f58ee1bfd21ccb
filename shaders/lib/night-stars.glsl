// Stars that turn with the real sky. They are not the real ones, but they crowd where the real Milky Way is.
#include "falloff.glsl"
#include "noise.glsl"
#include "sun-moon.glsl"

const vec3 GALACTIC_POLE = vec3(-0.868, -0.198, 0.456), GALACTIC_CENTRE = vec3(-0.055, -0.873, -0.484);

// 1 along the Milky Way and 0 far from it, for a direction from amongStars.
float milkyWayBand(vec3 direction) {
    return bell(4.5 * dot(direction, GALACTIC_POLE));
}

// The light of stars, with at most one in each cell of a grid that has `cells` to a radian. `pixel` is in radians.
// The brightest give about 1.
vec3 starLight(vec3 direction, float cells, float pixel) {
    vec3 point = direction * cells, cell = floor(point);
    uint key = cellKey(ivec3(cell));
    vec4 chance = random4(key);
    // The star is where the sphere passes closest to a point of the cell, and is left out if that is near a side.
    vec3 star = normalize(cell + 0.2 + 0.6 * chance.xyz) * cells, inCell = abs(star - cell - 0.5);
    float isInside = step(max(inCell.x, max(inCell.y, inCell.z)), 0.33);
    // On a small screen a star is a pixel wide, and dimmer for it.
    float sharp = 0.0005 * cells, radius = min(max(0.95 * pixel * cells, sharp), 0.17);
    float shape = max(1.0 - dot(point - star, point - star) / (2.0 * radius * radius), 0.0);
    float rank = chance.w * chance.w * chance.w, brightness = (0.03 + rank * rank * rank) * min(1.5 * sharp / radius, 1.0);
    vec3 colour = mix(vec3(0.65, 0.8, 1.0), vec3(1.0, 0.8, 0.6), chance.x * chance.y);
    return colour * (isInside * brightness * shape * shape * (0.55 + 0.9 * milkyWayBand(direction)));
}

// The Milky Way's glow, from 0 to about 1, with its lanes of dust. Each octave costs a noise.
vec3 milkyWay(vec3 direction, int octaves) {
    float band = milkyWayBand(direction), fromCentre = distance(direction, GALACTIC_CENTRE), core = bell(1.6 * fromCentre);
    vec2 place = vec2(30.0 * asin(min(0.5 * fromCentre, 1.0)), 17.0 * dot(direction, GALACTIC_POLE));
    float clumps = fbm(place, octaves);
    float dust = smoothstep(0.4, 0.65, clumps) * band * band * band;
    return mix(vec3(0.55, 0.68, 1.0), vec3(1.8, 1.5, 1.2), core) * (band * (0.4 + clumps) * (1.0 - 0.8 * dust));
}

vec3 milkyWay(vec3 direction) { return milkyWay(direction, 3); }
