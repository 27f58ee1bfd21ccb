// Spray that drifts in front of the pipes and shows where the lamp catches it.
#include "hash.glsl"
#include "sprite.glsl"
#include "stage.glsl"

// Any more than these are finer.
const int COARSE_MOTES = 100;

void main() {
    setCamera();
    uint key = uint(gl_InstanceID) + seedKey();
    vec3 chance = random3(key + 4000u);
    vec3 within = fract(random3(key) + (chance - vec3(0.3, 0.7, 0.5)) * 0.008 * now());
    vec3 point = (2.0 * within - 1.0) * vec3(2.5 * extent(), 2.0) + vec3(0.0, 0.0, 4.5);
    vec3 fades = smoothstep(0.0, 0.1, min(within, 1.0 - within));
    Projected seen = project(point);
    float glint = 0.6 + 0.4 * sin(chance.z * now() + 50.0 * chance.x);
    vec3 light = (0.2 + warmInk()) * glint * bell(0.5 * (seen.point - lampInView())) * fades.x * fades.y * fades.z;
    drawSprite(seen.point, (gl_InstanceID < COARSE_MOTES ? 0.007 : 0.0035) * seen.scale, 0.4 * seen.blur, 5.0 * light * smoothstep(1.0, 2.5, depthOf(point)));
    if (depthOf(point) < 1.0) gl_Position = NOWHERE;
}
