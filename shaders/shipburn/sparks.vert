// Sparks that the fire throws up and the wind takes. A few pass close by, out of focus.
#include "chart.glsl"
#include "hash.glsl"
#include "hue.glsl"
#include "line.glsl"
#include "roles.glsl"
#include "turbulence.glsl"

vec2 flight(vec4 chance, float age) {
    float height = (0.5 + 1.2 * chance.y) * age, deck = 2.0 * chance.x - 1.0;
    vec2 point = vec2(deck * (0.5 + abs(deck)) / planeScale().x + 0.45 * height * height, (0.05 + height) * extent().y);
    return mooring() + mix(point, turbulence(4.0 * point, 0.1 * now(), 0.7, 3) / 4.0, age);
}

void main() {
    // They fade in a tenth at a time.
    float shown = clamp(10.0 * sparks - float(10 * gl_InstanceID / SPARKS), 0.0, 1.0);
    if (shown == 0.0) {
        gl_Position = vec4(0.0, 0.0, 2.0, 1.0);
        return;
    }
    uint key = seedKey() + 2u * uint(gl_InstanceID);
    vec4 build = random4(key);
    float lives = now() / (6.0 + 7.0 * build.x) + build.y, age = fract(lives);
    vec4 chance = random4(key + 0x10001u * uint(lives + 1.0));
    float nearness = pow(build.z, 12.0), fade = shown * smoothstep(0.0, 0.1, age) * (1.0 - age) * (1.0 - age);
    vec3 light = themed(hueLoop(0.85 - 0.4 * age), heatHue(1.0 - age)) * fade * (0.4 + 6.0 * build.w * build.w * build.w);
    drawSegment(flight(chance, age), flight(chance, age + 0.008 + 0.012 * nearness), Pen(light, 0.002, 0.012 * nearness));
}
