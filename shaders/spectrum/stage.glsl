// A crown of radius 1 on a black mirror, and the eye that circles it. For vertex shaders.
#include "aspect.glsl"
#include "hue.glsl"
#include "music.glsl"
#include "project.glsl"
#include "wander.glsl"

const float TALLEST = 0.95;

void aimLens() {
    float elevation = 0.33 + 0.07 * wander(0.043) + 0.25 * uprightness();
    vec3 target = vec3(0.1 * wander(0.037), 0.2, 0.1 * wander(0.029));
    vec3 eye = target + orbit(0.045 * now() + TAU * u_seed, elevation, 3.8);
    lens = lensAt(eye, target, 0.04 * wander(0.023), min(2.85 * extent().x, 3.7), 0.022);
    lens.focus -= 0.6;
}

vec3 onStage(float turns, float radius, float height) { return vec3(radius * cos(TAU * turns), height, radius * sin(TAU * turns)); }

float turnsOf(int bar) { return (float(bar) + 0.5) / float(BARS); }

// The heights of a bar and of its cap.
vec2 heightsOf(int bar) {
    vec4 level = texelFetch(levels, ivec2(min(bar, BARS - 1 - bar), 0), 0);
    return TALLEST * bar_height * mix(vec2(swell(turnsOf(bar), now())), 0.03 + level.xy, level.w);
}

// A band's recent height, which follows a beat too slowly to flash.
float warmthOf(int bar) {
    vec4 level = texelFetch(levels, ivec2(min(bar, BARS - 1 - bar), 1), 0);
    return mix(swell(turnsOf(bar), now()), level.x, level.w);
}

vec3 hueAt(float turns) { return hue(0.05 + 0.85 * pitchAt(turns + 0.003 * now())); }
