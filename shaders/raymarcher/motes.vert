// Dust between the ring and the eye, brightest where it drifts near the lamp's line.
#include "hash.glsl"
#include "project.glsl"
#include "sprite.glsl"
#include "stage.glsl"

#include "ring.glsl"

void main() {
    setStage();
    uint key = seedKey() + uint(gl_InstanceID);
    vec3 chance = random3(key);
    vec4 build = random4(key);
    float age = fract(chance.y + now() * (0.005 + 0.01 * build.x));
    vec3 point = vec3(7.0 * chance.x - 3.5, WATER + 2.6 * age, 0.7 + 1.9 * chance.z);
    point.xz += 0.15 * sin(0.2 * now() * build.yz + 40.0 * build.zy);
    Projected mote = project(point);
    float lit = (0.2 + 3.0 * bell(mote.point - project(lamp).point)) * 4.0 * age * (1.0 - age);
    drawSprite(mote.point, (0.002 + 0.003 * build.w * build.w) * mote.scale, 0.35 * mote.blur, (hues[2] + 0.2) * lit);
}
