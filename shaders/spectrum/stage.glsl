// A crown of radius 1 on a black mirror, and the eye that circles it. For vertex shaders.
#include "aspect.glsl"
#include "framing.glsl"
#include "hue.glsl"
#include "music.glsl"
#include "project.glsl"
#include "roles.glsl"

const float TALLEST = 0.95;

void aimLens() {
    lens = framedLens(framing, 1.0 - 0.25 * uprightness() + 0.15 * wideness(), aperture);
    lens.focus += focusShift;
}

// Things fade out before they reach the eye.
float nearFade(float depth) { return smoothstep(0.2, 0.6, depth / lens.focus); }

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

vec3 hueAt(float turns) {
    float pitch = pitchAt(turns + 0.003 * now());
    return themed(hue(0.05 + 0.85 * pitch), 0.7 * accentsHue(1.3 * pitch - 0.35));
}
