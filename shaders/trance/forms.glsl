// The six forms. Each is a surface that rings travel over as they age, folded by waves that travel with them. Its axis is y.
#include "complex.glsl"
#include "constants.glsl"
#include "turbulence.glsl"

const int FORMS = 6;
const int FLOWER = 0, WHIRLPOOL = 1, HORIZON = 2, FOUNTAIN = 3, SMOKE = 4, MANDALA = 5;
const float LIFE = 32.0;  // seconds, of a ring

// The camera's distance, elevation and roll.
const vec3 VIEWS[FORMS] = vec3[](vec3(3.5, 0.8, 0.2), vec3(3.3, 0.72, -0.25), vec3(3.3, 0.42, 0.06), vec3(3.7, 0.72, -0.4), vec3(3.9, -0.55, 1.15), vec3(3.0, 1.35, 0.0));
// The waves: their height, their phase over a life, how far the petals bend them, and the arms of their spiral.
const vec4 WAVES[FORMS] = vec4[](vec4(0.2, 34.0, 1.5, 0.0), vec4(0.12, 24.0, 1.0, 3.0), vec4(0.15, 38.0, 1.5, 1.0), vec4(0.17, 32.0, 1.6, 0.0),
                                 vec4(0.24, 24.0, 1.1, 3.0), vec4(0.12, 36.0, 1.8, 0.0));
// The least number of petals, their twist, and the strength of the eddies.
const vec3 FOLDS[FORMS] = vec3[](vec3(5.0, 0.5, 0.12), vec3(3.0, 2.0, 0.2), vec3(3.0, 0.8, 0.45), vec3(5.0, 1.6, 0.15), vec3(2.0, 1.5, 0.5), vec3(7.0, 0.25, 0.0));

float petalsOf(int form) { return FOLDS[form].x + floor(2.0 * fract(17.0 * u_seed)); }

// A ring's radius and height.
vec2 profileOf(int form, float age) {
    float spread = 0.05 + age * (0.5 + 0.5 * age);
    if (form == FLOWER) return vec2(2.7 * spread, 0.9 * age * (1.0 - age) - 0.15);
    if (form == WHIRLPOOL) return vec2(3.1 * spread, 0.3 - 0.2 / (0.12 + spread));
    if (form == HORIZON) return vec2(4.0 * spread, 0.5 * exp(-9.0 * age) - 0.1);
    if (form == FOUNTAIN) return vec2(1.15 - 1.08 * cos(3.7 * age), 0.85 * sin(3.7 * age) - 0.25);
    if (form == SMOKE) return vec2(0.03 + 1.5 * age, 3.8 * age - 1.6);
    return vec2(2.4 * spread, 1.5 * age - 0.8);
}

// A point of a ring, and how near it is to a wave's crest, from -1 to 1. The music adds `swell`.
vec4 formAt(int form, float angle, float age, float time, float swell) {
    vec4 waves = WAVES[form];
    float birth = time / LIFE - age, petals = cos(petalsOf(form) * angle);
    float phase = waves.y * birth + waves.z * petals * (1.0 + 0.45 * sin(7.0 * birth + 1.5 * sin(4.0 * birth))) + waves.w * angle;
    vec2 profile = profileOf(form, age);
    // Each point circles as water does under a wave, so the rings crowd at the crests.
    profile += min(0.1 + 1.7 * age, 1.3) * (waves.x * turn(phase) * vec2(0.85, 1.0) + swell);

    vec2 level = profile.x * turn(angle + warp * FOLDS[form].y * age + 0.02 * time);
    float eddies = warp * FOLDS[form].z * age;
    level = turbulence(1.3 * level + profile.y, 0.08 * time, eddies, 2) / 1.3 - profile.y / 1.3;
    return vec4(level.x, profile.y + 0.6 * eddies * sin(1.9 * level.x + 0.13 * time) * cos(1.4 * level.y - 0.1 * time), level.y, sin(phase));
}
