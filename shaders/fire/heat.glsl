// From heat to colour, for every pass that draws on the screen.

#stage vertex
// Hands on the hues of dull and of fierce heat.
#include "hue.glsl"
#include "roles.glsl"
#include "view.glsl"

flat out vec3 dullHue, fierceHue;

void passHues() {
    float drift = 0.015 * sin(0.05 * now());
    dullHue = themed(hue(0.15 + drift), heatHue(0.0) / (1.0 + heatHue(0.0).g));
    fierceHue = themed(hue(0.02 + drift), 0.7 * heatHue(1.0));
}

#stage fragment
#include "finish.glsl"
#include "hearth.glsl"

in vec2 place;
flat in vec3 dullHue, fierceHue;

vec3 glowOf(float heat) {
    return mix(dullHue, fierceHue, smoothstep(0.0, 1.8, heat)) * heat * (0.5 + heat * (0.7 + 0.15 * heat));
}

float firelight() {
    vec2 away = (place - vec2(0.0, 0.25)) / vec2(1.1 * reach(), 1.1 * sqrt(height) * extent().y);
    float falloff = 1.0 / (1.0 + dot(away, away));
    return falloff * falloff * falloff;
}

// The glow of the air, and of the ashes under the coals.
vec3 haze() {
    vec2 bed = (place + vec2(0.0, 0.08)) / vec2(1.15 * reach(), 0.25);
    float ashes = max(1.0 - dot(bed, bed), 0.0);
    return (0.13 * firelight() + 0.22 * ashes * ashes * ashes) * dullHue;
}

// Extra contrast keeps the flames rich where they would pale.
vec4 develop(vec3 light) {
    vec4 picture = finish(light);
    return mix(picture, smoothstep(0.0, 1.0, picture), 0.65);
}
