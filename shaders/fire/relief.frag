// Bakes a tile of burnt wood, with the grain along y. Red is its height, from 0 in a crack to 1, and green is ash.
#include "hash.glsl"

// Charcoal splits into plates that are nearly square. Returns the distance to a crack, and a number for the plate.
vec2 plates(vec2 place, ivec2 count) {
    vec2 point = place * vec2(count);
    float nearest = 9.0, second = 9.0, plate = 0.0;
    for (int index = 0; index < 9; index++) {
        ivec2 cell = ivec2(floor(point)) + ivec2(index % 3, index / 3) - 1;
        vec4 dice = random4(cellKey((cell + count) % count));
        vec2 away = vec2(cell) + 0.5 + vec2(0.5, 0.95) * (dice.xy - 0.5) - point;
        away *= away;
        float apart = sqrt(length(away));
        second = min(second, max(apart, nearest));
        if (apart < nearest) plate = dice.z;
        nearest = min(nearest, apart);
    }
    return vec2(second - nearest, plate);
}

void main() {
    vec2 place = gl_FragCoord.xy / u_resolution;
    vec4 broad = texture(mist, place) - 0.5, fine = texture(mist, 3.0 * place) - 0.5;
    vec4 grain = texture(mist, place * vec2(9.0, 1.0)) - 0.5, grit = texture(mist, 8.0 * place) - 0.5;
    vec2 bent = place + 0.045 * broad.xy + 0.02 * fine.xy + 0.004 * grit.xy;
    vec2 large = plates(bent, ivec2(9, 15)), small = plates(bent, ivec2(19, 36));

    // Some cracks gape, and some have not opened yet.
    float gape = 0.04 + 0.3 * smoothstep(-0.2, 0.25, broad.z + 0.6 * fine.w), crack = 1.0 - min(large.x / gape, 1.0);
    float hairline = smoothstep(0.16, 0.0, small.x) * smoothstep(-0.1, 0.2, fine.z);
    float level = (1.0 - crack * crack * min(0.2 + 5.0 * gape, 1.0)) * (1.0 - 0.4 * hairline);
    level *= 0.8 + 0.1 * large.y + 0.2 * min(large.x, 0.5) + 0.3 * grain.x + 0.12 * grit.z;
    float ash = 0.4 + 0.9 * broad.w + 0.6 * fine.x + 0.6 * grit.w + 0.5 * grain.y + 0.25 * (large.y - 0.5) + 0.15 * (small.y - 0.5);
    fragColor = vec4(level, ash, 0.0, 0.0);
}
