// Firs along the top of the cliff. Those behind the river stand far back.

#stage vertex
#include "fir.glsl"
#include "wall-lookup.glsl"

flat out float range;

void main() {
    int index = gl_InstanceID / FIR_SPRAYS;
    vec4 dice = random4(uint(index) + 900u + seedKey());
    float x = (index % 3 == 0 ? 3.2 * lip + 8.0 : 100.0) * (fract(0.618 * float(index) + u_seed) - 0.5), level = skyline(x);
    bool isUpstream = abs(x) < lip + 3.0;
    vec3 foot = vec3(x, level - (isUpstream ? 7.0 * dice.z : 2.0), isUpstream ? -14.0 - 24.0 * dice.x : wallAt(vec2(x, level - 1.0)) - 1.0 - 7.0 * dice.x);
    float height = 10.0 + 8.0 * dice.y;
    // The trees upstream stay under the moon.
    if (isUpstream) foot.y = min(foot.y, eye.y + (1.1 * fall_height + 1.2 - eye.y) * (1.0 - foot.z / eye.z) - height);
    range = max(eye.z - foot.z, 4.0);
    drawFirSpray(project(foot), height * lens() / range * step(5.0, range), gl_InstanceID % FIR_SPRAYS, scramble(uint(index)));
    range -= 1.5 * sprayFacing.y * (1.0 - abs(sprayFacing.x));
    gl_Position = painted(unproject(place, range));
}

#stage fragment
#include "needles.glsl"
#include "surface.glsl"

flat in float range;

void main() {
    if (needles() < 0.4) discard;
    keepSurface(vec3(sprayFacing.x, 0.6, 0.5), 0.55, 0.08 + 0.4 * sprayFacing.y * sprayFacing.y, range);
}
