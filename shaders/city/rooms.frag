// The light in each room, one texel a window: warm in x and cool in y. z and w are the same, blurred along the floor,
// for walls seen at a slant. The lower half is homes and the upper half offices. All are a quarter of their strength.
#include "noise.glsl"

vec2 home(ivec2 room) {
    vec4 chance = random4(cellKey(room) + seedKey());
    float share = lit_windows * (0.15 + 0.8 * noise(vec2(room) / vec2(3.0, 9.0)));
    float strength = 0.05 + 0.3 * chance.y + 0.65 * pow(chance.y, 10.0);
    return step(chance.x + 0.002, share) * strength * (chance.z < 0.85 ? vec2(1.0, 0.25 * chance.w) : vec2(0.0, 0.8));
}

// Offices are lit a stretch of a floor at a time.
vec2 office(ivec2 room) {
    vec4 storey = random4(uint(room.y) * 977u + seedKey());
    int stretch = (room.x + int(32.0 * storey.x)) / (3 + int(16.0 * storey.y));
    vec4 chance = random4(cellKey(ivec3(stretch, room.y, 5)) + seedKey());
    vec2 own = random2(cellKey(room));
    float share = lit_windows * 1.3 * smoothstep(0.15, 0.95, noise(vec2(room) / vec2(24.0, 3.5)));
    float strength = (0.06 + 0.4 * chance.y * chance.y) * (0.55 + 0.7 * own.x);
    if (chance.x >= share) strength = own.y < 0.05 * lit_windows ? 0.6 * own.x : 0.006 * own.x;
    return strength * vec2(chance.z * chance.z, 1.0 - 0.8 * chance.z);
}

vec2 roomLight(ivec2 room) { return room.y < 128 ? home(room) : office(room); }

void main() {
    ivec2 room = ivec2(gl_FragCoord.xy);
    vec2 blurred = vec2(0.0);
    for (int away = -3; away <= 3; away++) {
        blurred += float(4 - abs(away)) / 16.0 * roomLight(ivec2((room.x + away) & 255, room.y));
    }
    fragColor = vec4(roomLight(room), blurred);
}
