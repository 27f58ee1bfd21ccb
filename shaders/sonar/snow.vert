// Specks that sink through the water, most of them out of focus. They light up in the beam.
#include "sprite.glsl"
#include "station.glsl"

void main() {
    aimLens();
    uint key = seedKey() + 3000u + 2u * uint(gl_InstanceID);
    vec3 chance = random3(key + 1u), within = fract(random3(key) + (chance - vec3(0.8, 1.1, 0.5)) * vec3(0.006, 0.008, 0.001) * now());
    float depth = 1.3 + 14.0 * within.z;
    vec3 point = lens.eye + depth * lensRay((2.2 * within.xy - 1.1) * extent() / u_zoom_scale), fades = smoothstep(0.0, 0.05, min(within, 1.0 - within));
    float inBeam = smoothstep(0.85, 1.0, cos(TAU * (sweep() - bearingOf(vec2(point.x, -point.z)))));
    Projected seen = project(point);
    vec3 light = (chance.z < 0.2 ? hotColour() : echoColour() + 0.1) * (0.25 + 1.2 * chance.x * chance.x) * min(0.1 * depth, 1.0) * (1.0 + inBeam);
    drawSprite(seen.point, 0.008 * seen.scale, 0.5 * seen.blur, light * fades.x * fades.y * fades.z);
}
