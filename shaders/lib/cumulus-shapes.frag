// Bakes the distance to the lobes of each cloud, side by side in a volume, for cumulus-atlas.frag. See cumulus.glsl.
#include "cumulus-tiles.glsl"
#include "hash.glsl"
#include "volume-point.glsl"

// The centre and the radius of a lobe. The first four are a leaning column, and the other five spread round its foot, in a
// high shoulder on one side and a low one on the other.
vec4 lobe(int nth, uint key, bool isTower) {
    vec4 dice = random4(key + uint(nth));
    if (nth < 4) {
        float level = float(nth) / 3.0, lean = random(key + 99u) - 0.5;
        float across = 0.3 * lean * level + (dice.x - 0.5) * (isTower ? 0.42 : 0.8) * (1.0 - 0.6 * level);
        vec2 size = isTower ? vec2(0.3 + 0.95 * level, 0.52 - 0.26 * level) : vec2(0.12 + 0.32 * level, 0.3 - 0.12 * level);
        return vec4(across - 0.14 * level, size.x, 0.25 * (dice.y - 0.5) + 0.1 * level, size.y * (0.9 + 0.2 * dice.z));
    }
    float side = float(nth - 6) / 2.0, rise = (isTower ? 0.75 : 0.15) * mix(dice.w, 1.0, max(side, 0.0)) * (1.1 - abs(side) + 0.6 * max(side * (1.2 - side), 0.0));
    float radius = (0.27 - 0.08 * abs(side)) * (0.75 + 0.5 * dice.z);
    return vec4(0.54 * side + 0.1 * (dice.x - 0.5), 0.05 + rise, (1.2 - abs(side)) * (0.6 * dice.y - 0.45), radius);
}

void main() {
    vec3 place = volumePoint() * vec3(2.0 * TILES_ACROSS, 1.0, 1.0), p = SHAPE_CORNER + SHAPE_SIZE * fract(place);
    uint key = uint(place.x) * 101u + seedKey();
    float gap = length(p * vec3(0.45, 1.0, 0.7) - vec3(0.0, 0.03, 0.0)) - 0.24;
    for (int nth = 0; nth < 9; nth++) {
        vec4 ball = lobe(nth, key, place.x > TILES_ACROSS);
        gap = min(gap, distance(p, ball.xyz) - ball.w);
    }
    // It falls away faster outside, so that no domes float free or leave the tile.
    float outside = max(abs(p.x) - min(0.6, 0.9 - 0.45 * p.y), 0.0);
    fragColor = vec4(gap + 0.9 * max(gap, 0.0) + 3.0 * outside * outside);
}
