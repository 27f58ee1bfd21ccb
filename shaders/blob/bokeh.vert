// Dust and spray that drift through the sunlight. The lens opens the farther ones into discs.
#include "camera.glsl"
#include "constants.glsl"
#include "falloff.glsl"
#include "hash.glsl"
#include "project.glsl"
#include "sprite.glsl"

// Any more than these are fine dust, close to the plane that is sharp.
const int COARSE_MOTES = 200;

void main() {
    setCamera();
    uint key = seedKey() + 2u * uint(gl_InstanceID);
    vec3 home = random3(key);
    vec4 chance = random4(key + 1u);
    bool isFine = gl_InstanceID >= COARSE_MOTES;
    float behind = 0.8 + (isFine ? 0.25 : 9.0) * home.z * home.z * home.z, age = fract(home.y + now() * (0.003 + 0.005 * chance.z));
    vec2 bearing = 1.2 * (2.0 * vec2(home.x, age) - 1.0) * extent() / LENS_POWER;
    bearing += 0.03 * sin(TAU * chance.xy + (0.06 + 0.1 * chance.zw) * now());
    vec3 point = vec3(bearing * (3.7 + behind), -behind);

    float sunlit = bell(2.0 * distance(normalize(point - lens.eye), sunWay())), twinkle = 0.55 + 0.45 * sin(0.4 * now() + TAU * chance.y);
    float blur = 0.08 * max(behind - 0.8, 0.0) / (behind + 2.0), fade = smoothstep(0.0, 0.1, min(age, 1.0 - age));
    vec3 light = readInks(inks) * vec3(5.0 * sunlit * sunlit + 0.8 * step(0.7, chance.x), 0.25 * chance.x, 0.3 * (1.0 - chance.x) * (1.0 - sunlit));
    drawSprite(project(point).point, (isFine ? 0.0013 : 0.002) + 0.2 * blur, blur, (isFine ? 2.5 : MOTE_LIGHT) * fade * twinkle * (0.2 + 2.5 * chance.w * chance.w * chance.w) * light);
}
