// Sand that pours down into the mark, or that the wind takes off it. Each quad is a pinch of grains.

#stage vertex
#include "act.glsl"
#include "rotate.glsl"
#include "turbulence.glsl"

// From a pinch's middle to its rim, in cells that each hold a grain.
const float CELLS = 3.0;

out vec2 cells;
flat out vec3 colour;
flat out float grainRadius;
flat out uint key;

// It falls in streams, which fan out just above where they land.
vec2 poured(Act act, vec2 home, float flown, vec2 chance) {
    float drop = flown * (2.0 - flown) * (extent().y / size + abs(act.centre.y) / size + act.halfSize.y);
    float stream = home.x + 0.07 * sin(13.0 * home.x + 40.0 * act.front.shift) * smoothstep(0.0, 0.5, drop);
    return vec2(stream + 0.04 * drop * sin(2.0 * drop + 3.0 * home.x - now()), home.y + drop);
}

vec2 blown(Act act, vec2 home, float flown, vec2 chance) {
    vec2 point = home + flown * (0.25 + flown) * vec2(act.side * (1.2 + 0.9 * chance.x), 0.1 + 0.25 * chance.y);
    return turbulence(3.5 * point, 0.4 * now(), 0.9 * flown, 3) / 3.5;
}

void main() {
    Act act = thisAct();
    if (act.way != SAND || !isLoaded()) {
        drawNothing();
        return;
    }
    key = scramble(seedKey() + uint(gl_InstanceID));
    vec4 chance = random4(key);
    vec2 home = homeOf(act, quadIndex());
    float flown = (absenceAt(act.front, home) + 0.5 * (chance.z - 0.5)) / (act.isLeaving ? FLIGHT : 0.7 * FLIGHT);
    vec2 point = act.isLeaving ? blown(act, home, flown, chance.xy) : poured(act, home, flown, chance.xy);

    float radius = 0.02 + 0.05 * sqrt(max(flown, 0.0)), grain = 0.0034 * size, seen = length(vec2(grain, 0.9 * pixelSize()));
    grainRadius = min(seen * CELLS / (radius * size), 0.5);
    colour = (inkAt(act, home) + 0.1) * 2.5 * grain / seen * smoothstep(0.0, 0.04, flown) * (1.0 - smoothstep(0.5, 1.0, flown));
    cells = CELLS * quadCorner();
    gl_Position = clipPosition(inView(act, vec3(point, 0.0)) + rotate(6.0 * chance.w + 2.0 * flown) * quadCorner() * radius * size);
    if (flown <= 0.0 || flown >= 1.0) drawNothing();
}

#stage fragment
#include "overlay.glsl"

in vec2 cells;
flat in vec3 colour;
flat in float grainRadius;
flat in uint key;

void main() {
    vec4 chance = random4(key + cellKey(ivec2(floor(cells))));
    vec2 away = (fract(cells) - mix(vec2(grainRadius), vec2(1.0 - grainRadius), chance.xy)) / grainRadius;
    float grain = max(1.0 - dot(away, away), 0.0), thinning = max(1.0 - 0.1 * dot(cells, cells), 0.0);
    fragColor = overlay(colour * grain * grain * thinning * chance.z * chance.z);
}
