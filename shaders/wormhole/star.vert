// Dust that spirals past, drawn out into short streaks.
#include "complex.glsl"
#include "constants.glsl"
#include "hash.glsl"
#include "line.glsl"
#include "passage.glsl"

const int SPECKS = 900;  // when `dust` is 1

vec2 onScreen(vec3 chance, float depth) {
    vec2 spoke = (0.7 + 2.2 * chance.y * chance.y) * turn(TAU * chance.x + 0.16 * depth - 0.04 * now());
    return lensPower() * (axisAt(bends(), depth) + spoke) / depth;
}

void main() {
    // Specks fade in a tenth at a time.
    float shown = clamp(10.0 * dust - float(10 * gl_InstanceID / SPECKS), 0.0, 1.0);
    if (shown == 0.0) {
        gl_Position = vec4(0.0, 0.0, 2.0, 1.0);
        return;
    }
    uint key = seedKey() + 2u * uint(gl_InstanceID);
    vec3 chance = random3(key);
    float size = random(key + 1u), run = fract(chance.z - 1.6 * flown() / LENGTH), depth = 0.5 + run * LENGTH;
    float fade = shown * smoothstep(0.5, 1.5, depth) * (1.0 - run) * (1.0 - run) * 1.4;
    vec3 light = mix(hueAt(passageHues(), depth), vec3(1.0), 0.5) * fade * (0.25 + 1.2 * size * size * size);
    Pen pen = Pen(0.6 * light * light * (1.0 - 0.9 * lineEnd()), 0.002 + 0.008 / depth, 0.0);
    drawSegment(onScreen(chance, depth), onScreen(chance, depth + 0.12), pen);
}
