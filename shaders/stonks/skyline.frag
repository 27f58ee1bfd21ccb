// Bakes three rows of towers, out of focus. It holds the square roots of their warm and their cool lights, and how much sky is left.
#include "band.glsl"
#include "city.glsl"
#include "constants.glsl"
#include "hash.glsl"

// In radians.
const float BLUR = 0.0042, STOREY = 0.0062;

// Each lit window is a disc. Whole floors are lit or dark together.
vec2 windows(vec2 p, vec2 size, uint tower, float lit) {
    vec2 sum = vec2(0.0);
    for (int index = 0; index < 4; index++) {
        ivec2 cell = ivec2(floor(p / STOREY)) + ivec2(index & 1, index >> 1);
        vec4 chance = random4(cellKey(cell) + tower);
        vec2 centre = STOREY * vec2(cell);
        float share = lit * (0.35 + 1.3 * step(0.7, random(tower + uint(cell.y)))) + 0.7 * step(centre.y, 0.01);
        float disc = (1.0 - smoothstep(0.6 * BLUR, BLUR, distance(p, centre))) * step(chance.x, share) * step(abs(centre.x), size.x) * step(centre.y, size.y);
        sum += disc * (0.06 + pow(chance.y, 6.0)) * (chance.z < 0.5 + 0.9 * (random(tower) - 0.3) ? vec2(1.0, 0.0) : vec2(0.0, 1.0));
    }
    return sum;
}

void main() {
    vec2 place = gl_FragCoord.xy / u_resolution;
    vec3 seen = vec3(0.0, 0.0, 1.0);
    for (int row = 0; row < 3; row++) {
        float towers = 57.0 - 11.0 * float(row), width = SKYLINE_SPAN.x / towers, along = fract(place.x + 0.13 * float(row)) * towers;
        uint key = cellKey(ivec2(along, row)) + seedKey();
        vec4 chance = random4(key);
        float downtown = 0.6 + 0.4 * sin(TAU * (2.0 * floor(along) / towers - 0.26 * float(row) + u_seed));
        vec2 p = vec2((fract(along) - 0.5) * width, place.y * SKYLINE_SPAN.y);
        vec2 size = vec2((0.24 + 0.17 * chance.x) * width, 0.025 + (0.25 - 0.05 * float(row)) * downtown * chance.y * chance.y);
        float shaft = boxCover(p, size, vec2(BLUR)), crown = boxCover(p, size * vec2(0.55 * chance.z, 1.1), vec2(BLUR));
        // The farther rows are paler with haze.
        seen = mix(seen, vec3(0.0, 0.0, 0.5 - 0.2 * float(row)), max(shaft, crown));
        seen.xy += (0.4 + 0.25 * float(row)) * windows(p, size - 0.003, key, 0.12 + 0.4 * chance.w);
    }
    // Low buildings line the quay.
    seen.z *= smoothstep(0.008, 0.022, place.y * SKYLINE_SPAN.y);
    fragColor = vec4(sqrt(seen.xy), seen.z, 1.0);
}
