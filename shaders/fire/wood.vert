// The logs, and then the coals in front of them from back to front. Each is a rough capsule.
#include "hash.glsl"
#include "hearth.glsl"
#include "hues.glsl"
#include "rotate.glsl"

const int LOGS = 7;
const float COALS = 130.0;

out vec2 local, place;
flat out vec2 size, up;
flat out float id;

void main() {
    vec4 dice = random4(uint(gl_InstanceID) + seedKey());
    vec2 centre;
    float tilt;
    if (gl_InstanceID < LOGS) {
        // They lean on each other from either side, the lowest in front.
        float side = float(gl_InstanceID % 2) * 2.0 - 1.0, low = float(gl_InstanceID) / float(LOGS - 1);
        tilt = -side * (mix(0.62, 0.04, low) + 0.12 * dice.x) / max(reach(), 0.8);
        size = vec2(0.3 + 0.1 * dice.y, 0.062 + 0.025 * dice.z) * vec2(reach(), 1.0);
        centre = vec2(side * reach() * (0.17 + 0.4 * sin(2.6 * low) + 0.06 * dice.w), mix(0.17, 0.0, low));
    } else {
        float near = float(gl_InstanceID - LOGS) / COALS;
        tilt = 1.6 * (dice.x - 0.5);
        size = (0.016 + 0.04 * dice.y * dice.y) * vec2(1.0 + 0.7 * dice.z, 1.0);
        float across = dice.w + random(uint(gl_InstanceID)) - 1.0;
        centre = vec2(1.15 * reach() * across, -0.06 - 0.2 * near * near);
    }
    local = quadCorner() * (size + 0.009);
    place = centre + rotate(tilt) * local;
    up = vec2(sin(tilt), cos(tilt));
    id = 1.7 * float(gl_InstanceID) + 90.0 * u_seed;
    passHues();
    gl_Position = clipPosition(hearth() + place);
}
