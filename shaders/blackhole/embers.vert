// Glowing debris that orbits over the disc. It shows only on the near side, where its light is hardly bent.
#include "camera.glsl"
#include "constants.glsl"
#include "hash.glsl"
#include "line.glsl"
#include "project.glsl"

// Any more than these are finer.
const int COARSE_EMBERS = 900;

vec3 orbiting(float radius, float angle, float height) { return vec3(radius * sin(angle), height, radius * cos(angle)); }

void main() {
    aimLens();
    chooseHues();
    uint key = seedKey() + 2u * uint(gl_InstanceID);
    vec4 home = random4(key), chance = random4(key + 1u);
    float radius = mix(5.0, 1.1 * reach, sqrt(home.x)), height = radius * (0.01 + 0.1 * home.y * home.y * home.y);
    float angle = PI * (fract(home.z + now() * (0.005 + 0.12 * pow(radius, -1.5))) - 0.5);
    vec3 place = orbiting(radius, angle, height);
    Projected head = project(place), tail = project(orbiting(radius, angle - (0.03 + 0.25 * home.w * home.w * home.w) / radius, height));

    float shown = smoothstep(0.1, 0.6, cos(angle)) * smoothstep(0.8, 2.0, depthOf(place));
    float brightness = (0.15 + 5.0 * pow(chance.x, 9.0)) * (0.6 + 0.4 * sin(0.5 * now() + TAU * chance.y));
    vec3 light = mix(coolHue, hotHue, chance.x) * brightness * shown * min(12.0 / depthOf(place), 1.0);
    Pen pen = Pen(light, (gl_InstanceID < COARSE_EMBERS ? 0.004 : 0.0016) * head.scale, 0.0015 * head.scale * head.scale);
    drawSegment(framed(framing) + leaning() * tail.point, framed(framing) + leaning() * head.point, pen);
    if (shown == 0.0) gl_Position = NOWHERE;
}
