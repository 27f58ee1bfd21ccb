// Sparks that the fire throws up and the wind takes. A few pass close by, out of focus.
#include "hash.glsl"
#include "hue.glsl"
#include "line.glsl"
#include "roles.glsl"
#include "ship.glsl"
#include "turbulence.glsl"

vec2 flight(vec4 chance, float age) {
    float height = (0.5 + 1.2 * chance.y) * age;
    vec2 point = vec2(1.5 * chance.x - 0.8 + (0.3 + 1.1 * chance.w * height) * height, 0.2 + 0.8 * chance.z * chance.z + height);
    return project(vec3(mix(point, turbulence(5.0 * point, 0.1 * now(), 0.7, 3) / 5.0, age), 0.6 * age * chance.z)).point;
}

void main() {
    // They fade in a tenth at a time.
    float shown = clamp(10.0 * sparks - float(10 * gl_InstanceID / SPARKS), 0.0, 1.0);
    if (shown == 0.0) {
        gl_Position = vec4(0.0, 0.0, 2.0, 1.0);
        return;
    }
    aim();
    uint key = seedKey() + 2u * uint(gl_InstanceID);
    vec4 build = random4(key);
    float lives = now() / (6.0 + 7.0 * build.x) + build.y, age = fract(lives);
    vec4 chance = random4(key + 0x10001u * uint(lives + 1.0));
    float nearness = pow(build.z, 12.0), fade = shown * smoothstep(0.0, 0.1, age) * (1.0 - age) * (1.0 - age);
    vec3 light = themed(hueLoop(0.85 - 0.4 * age), heatHue(1.0 - age)) * fade * (0.8 + 10.0 * build.w * build.w * build.w);
    drawSegment(flight(chance, age), flight(chance, age + 0.005 + 0.012 * nearness), Pen(light, 0.0016, 0.012 * nearness));
}
