// The light that each drop's head throws on the road and on the nearer wall.

#stage vertex
#include "rain.glsl"

out vec2 corner;
flat out float strength;

void main() {
    int slot = slotOf(gl_InstanceID);
    Drop drop = dropIn(slot);
    bool onWall = gl_InstanceID % 2 == 0;
    float height = max(drop.head, 0.0) + 1.0, left = clamp(1.0 + drop.head / drop.trail, 0.0, 1.0);
    float away = onWall ? WALL - abs(drop.foot.x) : height, nearness = max(1.0 - away / 14.0, 0.0);
    vec3 centre = onWall ? vec3(sign(drop.foot.x) * WALL, height, drop.foot.z) : drop.foot;
    corner = quadCorner();
    strength = slot < 0 ? 0.0 : drop.strength * left * left * nearness * nearness * (onWall ? 6.0 : 1.0);
    vec2 radius = sign(strength) * (onWall ? 7.0 + 0.8 * away : 4.5 + 0.5 * away) / (SHINE_REACH * vec2(2.0, 1.0));
    gl_Position = vec4(2.0 * (shinePlace(centre) + radius * corner) - 1.0, 0.0, 1.0);
}

#stage fragment
in vec2 corner;
flat in float strength;

void main() {
    float inside = max(1.0 - dot(corner, corner), 0.0);
    fragColor = vec4(strength * inside * inside * inside);
}
