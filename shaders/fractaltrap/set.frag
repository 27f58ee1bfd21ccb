// An orbit ends when it lands on the gem, or on the string of beads that it must cross to escape.
// So both appear again at every point that leads to them. A lamp hangs over the middle.
#include "constants.glsl"

float gemRadius() { return 0.065 * gem_size; }

#stage vertex
// Chooses a Julia set of open spirals, and moves the gem about in it.
#include "half-turn.glsl"
#include "hue.glsl"
#include "roles.glsl"

out vec2 toLamp;
flat out vec2 c;
flat out vec2 gem;
flat out mat3 hues; // of the beads, the gem and the gold

void main() {
    float time = now() + 2000.0 * u_seed;
    vec2 fixedPoint = (0.532 + 0.04 * openness + 0.007 * sin(0.023 * time)) * turn(TAU * (0.435 + 0.03 * sin(0.007 * time)));
    c = fixedPoint - squared(fixedPoint);
    // The gem stays nearer to the fixed point than c is. Over c, its copies would run together.
    gem = fixedPoint + (0.27 - gemRadius()) * turn(0.06 * time);

    float drift = 0.05 * sin(0.02 * time);
    hues = mat3(hueLoop(0.45 + drift), hueLoop(0.06 + drift), hueLoop(0.9));
    // Glass squares its colour.
    hues = themed(hues, mat3(sqrt(accentHue()), sqrt(secondAccentHue()), accentHue()));

    vec2 sway = (0.72 + 0.1 * sin(0.04 * time)) * turn(0.3 * sin(0.027 * time));
    toLamp = -coverTopHalf(times(vec2(1.0, 0.0) - fixedPoint, sway));
}

#stage fragment
#include "complex.glsl"
#include "finish.glsl"
#include "view.glsl"

in vec2 start;
in vec2 toLamp;
flat in vec2 pixelStep;
flat in vec2 c;
flat in vec2 gem;
flat in mat3 hues;

const int MOST_STEPS = 64;
const float ESCAPED = 100.0; // squared

float beadPitch() { return TAU / float(beads); }
float beadRadius() { return 0.44 * beadPitch(); }

// Where z is on the nearest bead. The beads are round in log z.
vec2 onBead(vec2 z) {
    float along = atan(z.y, z.x + 1e-9) / beadPitch() + 0.15 * now();
    return vec2(0.5 * log(dot(z, z) + 1e-9) - 0.75 * log(ESCAPED), beadPitch() * (fract(along) - 0.5)) / beadRadius();
}

// The light from polished glass, or from gold.
vec3 polish(vec3 colour, vec3 normal, bool metal) {
    vec3 lamp = normalize(vec3(toLamp, 0.7));
    float lit = max(dot(normal, lamp), 0.0), through = max(-dot(normal.xy, lamp.xy), 0.0), edge = 1.0 - normal.z;
    float gleam = pow(max(dot(normal, normalize(lamp + vec3(0.0, 0.0, 0.6))), 0.3), 60.0);
    vec3 glass = colour * (colour * (0.03 + 0.3 * lit * lit * lit + 3.0 * through * through * normal.z) + 0.25 * edge * edge * edge);
    return (metal ? colour * (0.05 + 1.6 * lit * lit * lit) : glass) + (1.2 + colour) * gleam;
}

void main() {
    vec2 z = start, slope = pixelStep;
    int steps = 0;
    bool onGem = false;
    for (; steps < MOST_STEPS && dot(z, z) < ESCAPED && !onGem; steps++) {
        slope = 2.0 * times(z, slope);
        z = squared(z) + c;
        onGem = dot(z - gem, z - gem) < gemRadius() * gemRadius();
    }

    // From here on, the unit is the radius of what the orbit landed on.
    vec2 local = onGem ? (z - gem) / gemRadius() : onBead(z);
    vec2 localStep = onGem ? slope / gemRadius() : over(slope, z + 1e-9) / beadRadius();
    float pixel = min(length(localStep), 1e9) + 1e-9, radius = length(local) + 1e-6;
    float stone = onGem ? 1.0 - bezel : 1.0;
    bool onBezel = onGem && radius > stone;
    float width = onBezel ? 0.5 * bezel : stone;
    float across = clamp((onBezel ? radius - stone - width : radius) / width, -1.0, 1.0);
    float cover = min((1.0 - abs(across)) * width / pixel, 1.0);
    vec3 normal = vec3(across * times(local, conjugate(localStep)) / (radius * pixel), sqrt(1.0 - across * across));

    float depth = float(steps) / (float(steps) + 14.0), deep = depth * depth;
    vec3 colour = onBezel ? hues[2] : onGem ? hues[1] : mix(hues[0], hues[2], smoothstep(0.5, 0.72, depth));
    vec3 jewel = polish(colour, normal, onBezel) * (onGem ? 1.2 : 3.6 * deep);
    // Beads too small to draw become gold dust.
    vec3 dust = hues[2] * (0.03 + 3.0 * deep * deep * depth) * smoothstep(0.2, 6.0, pixel);
    fragColor = finish(mix(dust, jewel, cover));
}
