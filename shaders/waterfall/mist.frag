// Puffs of spray that swell and rise from the foot of the great fall and from the pool.

#stage vertex
#include "constants.glsl"
#include "gorge.glsl"

out vec2 local;
flat out float density;

void main() {
    float lives = 0.11 * now() + 0.618 * float(gl_InstanceID), age = fract(lives);
    vec4 dice = random4(cellKey(ivec2(gl_InstanceID, lives)) + seedKey());
    float across = 2.0 * fract(0.382 * float(gl_InstanceID) + 0.2 * dice.x) - 1.0;
    bool isHigh = gl_InstanceID % 4 == 0;
    vec2 source = isHigh ? vec2(0.2, mix(pool(), brink(), 0.42)) : vec2(0.2 + 0.24 * extent().x, pool());
    source.x *= across;
    vec2 size = isHigh ? vec2(0.35 + 0.3 * age, 0.2 + 0.25 * age) : vec2(0.3 + 0.25 * age, 0.07 + 0.3 * age);
    vec2 centre = source + vec2(course() + 0.2 * age * across, 0.08 * age * dice.y);
    density = mist * sin(PI * age) * (isHigh ? 0.2 : 0.6 * (1.0 - age) * (1.0 - age));
    local = quadCorner();
    gl_Position = clipPosition(centre + size * local - gaze());
}

#stage fragment
in vec2 local;
flat in float density;

void main() {
    float inside = max(1.0 - dot(local, local), 0.0);
    fragColor = vec4(density * inside * inside / (1.0 + 5.0 * dot(local, local)));
}
