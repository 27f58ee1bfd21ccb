// A fish that faces along x, dark but for the sun on its back.

#stage vertex
// A shoal that circles in the shafts of light. Each fish follows the same path a little later.
#include "constants.glsl"
#include "hash.glsl"
#include "seabed.glsl"
#include "twilight.glsl"

out vec2 local;
flat out float beat, opacity;
flat out vec3 sheen;

// z is the distance.
vec3 swim(float time, vec4 dice) {
    float lap = 0.07 * time + 0.8 * (dice.x + dice.w) + TAU * u_seed;
    vec3 path = vec3(1.3 * extent().x * sin(lap), 0.2 * sin(2.3 * lap), 2.2 + 0.7 * cos(lap));
    vec3 station = (dice.wyz - 0.5) * vec3(0.5, 0.55, 0.9) + 0.04 * sin(0.5 * time + TAU * dice.zxy);
    return path + station - vec3(0.0, 0.22 * extent().y, 0.0);
}

void main() {
    if (gl_InstanceID >= fish) {
        gl_Position = vec4(0.0);
        return;
    }
    vec4 dice = random4(uint(gl_InstanceID) + seedKey());
    vec3 place = swim(now(), dice), heading = normalize(swim(now() + 0.5, dice) - place);
    local = quadCorner();
    beat = sin(7.0 * now() + 40.0 * dice.y);
    sheen = sqrt(twilight(0.92, 0.5));
    opacity = 1.25 / (1.0 + 0.5 * place.z);

    // Seen head on, a fish is still as wide as its body.
    vec2 along = vec2(heading.x < 0.0 ? min(heading.x, -0.15) : max(heading.x, 0.15), 0.5 * heading.y);
    vec2 offset = (0.06 + 0.03 * dice.z) * (along * local.x + vec2(0.0, 0.36 * local.y));
    gl_Position = clipPosition((place.xy + offset) / place.z + vec2(0.0, horizon()));
}

#stage fragment
in vec2 local;
flat in float beat, opacity;
flat in vec3 sheen;

void main() {
    float along = (local.x - 0.17) / 0.8;
    float body = 0.75 * (1.0 - along * along) * (1.0 + 0.25 * along) - abs(local.y);
    float fork = 0.4 * abs(local.y) + local.x + 0.72 + 0.05 * beat;
    float tail = min(-1.9 * (local.x + 0.5) - abs(local.y), 3.0 * fork);
    float cover = clamp(0.5 + max(body, tail) / (1.5 * fwidth(local.y) + 1e-4), 0.0, 1.0);
    fragColor = vec4(sheen * (0.07 + 0.4 * smoothstep(0.1, 0.9, local.y)), 1.0) * cover * opacity;
}
