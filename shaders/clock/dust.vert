// Dust that rises in the warmth of the tubes, and catches their light.
#include "face.glsl"
#include "falloff.glsl"
#include "hash.glsl"
#include "sprite.glsl"

void main() {
    aim();
    uint key = uint(gl_InstanceID) + seedKey();
    vec3 chance = random3(key);
    vec4 looks = random4(key);
    float age = fract(chance.y + now() * (0.004 + 0.008 * looks.x));
    vec3 point = vec3(8.0 * chance.x - 4.0, 3.4 * age, 0.6 + 2.5 * chance.z) + 0.2 * sin(0.11 * now() + 20.0 * looks.yzw);
    Projected seen = project(point);
    float lit = 4.0 * age * (1.0 - age) * bell(vec2(point.x / 4.0, (point.y - 1.1) / 1.8));
    drawSprite(seen.point, 0.007 * seen.scale, seen.blur, 3.0 * looks.y * lit * sqrt(neonHue()));
    if (!sparks) gl_Position = NOWHERE;
}
