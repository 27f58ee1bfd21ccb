// Rows of clouds, from far to near. Each row comes out of the haze and passes the eye. It is a tower and then the low
// clouds of the deck, and all have their bases at one height.
#include "air.glsl"
#include "cumulus.glsl"
#include "noise.glsl"

const int ROWS = 24, COLUMNS = 20;

struct Cloud {
    float across;
    vec2 size;  // of a unit of its tile. It is 0 for none
};

// The outer columns come first, and stand further apart. `row` counts from the flight's start.
Cloud lowCloud(int column, int row, vec4 dice) {
    float side = float(column % 2) * 2.0 - 1.0, lane = float((COLUMNS - 1 - column) / 2) + dice.x;
    float across = side * lane * (1.3 + 0.14 * lane * max(extent().x, 1.5));
    // They gather in banks, with open sea between.
    float bank = noise(vec2(0.25 * across, 0.45 * float(row)) + 90.0 * u_seed + 50.0);
    float size = cover * (0.7 + 1.1 * dice.y * dice.y) * (1.0 + 0.1 * max(extent().x, 1.78) * lane);
    size *= sqrt(smoothstep(0.03, 0.25, bank + 0.15 * dice.w + cover - 1.0 - openness));
    // Those that reach the eye's height make way for it.
    across += side * (size + 0.5) * smoothstep(0.5, 0.0, abs(altitude) - (altitude > 0.0 ? 0.7 * size : 0.4));
    return Cloud(across, size * vec2(1.15, 0.7 + 0.35 * dice.z));
}

Cloud tower(int row, vec4 dice) {
    float side = float(row / 2 % 2) * 2.0 - 1.0, size = towers * (0.9 + 0.9 * dice.y) + 0.6 * min(towers, 1.0);
    float across = side * (clearing * min(extent().x / 1.7, 1.0) + 0.8 * size + 9.0 * dice.x * dice.x * extent().x);
    return Cloud(across, row % 2 == 0 || dice.w < 0.3 ? size * vec2(1.0 + 0.25 * dice.z, 1.0) : vec2(0.0));
}

// `height` is this vertex's above the bases.
void lightCloud(vec3 ray, float height, float clarity) {
    SkyLight sky = storedSky(lights);
    vec4 key = texelFetch(lights, ivec2(8, 0), 0);
    // A low sun leaves the deck in the shade of the towers.
    float sunk = smoothstep(0.0, 0.06, -key.y), risen = 3.0 * max(height, 0.0) / (2.5 + abs(height));
    sunlight = clarity * keyLight() * mix(0.5 - 0.3 * sunk + (0.3 + 0.2 * sunk) * risen, 1.0, key.w);

    vec3 ambient = clarity * (0.5 * ambientLight(sky) + 1.1 * sky.zenith + 2.2 * sky.starlight * sky.horizon);
    topLight = ambient * (1.5 - 1.0 * key.w) + clarity * keyLight() * (0.01 + 0.5 * key.w);
    airLight = (1.0 - clarity) * lowAir(sky, ray) + ambient * (0.22 - 0.12 * sky.starlight + 0.12 * key.w);
}

void main() {
    float flown = ROWS_A_SECOND * now();
    int row = ROWS - 1 - gl_InstanceID / (COLUMNS + 1), nth = gl_InstanceID % (COLUMNS + 1);
    uint key = cellKey(ivec2(nth, row + int(flown))) + seedKey();
    bool isTower = nth == 0;
    Cloud cloud = tower(row + int(flown), random4(key));
    if (!isTower) cloud = lowCloud(nth - 1, row + int(flown), random4(key));
    float ahead = float(row) + 1.0 - fract(flown), depth = 0.8 + 0.55 * ahead * (1.0 + 0.08 * ahead);

    vec2 corner = cumulusCorner(isTower);
    vec2 destination = vec2(course * min(extent().x, 2.0), horizonHeight());
    // The nearest hurry out of the view, before they grow too large for the atlas.
    vec2 foot = vec2(cloud.across, -altitude * extent().y) / depth * (1.0 + 1.3 * exp(-1.2 * ahead)) + destination;
    vec2 place = foot + cloud.size * corner / depth;
    vec3 ray = normalize(rayThrough(place));
    setCumulus(isTower, random2(key), pixelSize() * depth / max(cloud.size.y, 1e-3), rayThrough(foot), ray, keyDirection());

    // The haze lies low, so towers stand out of it.
    float height = cloud.size.y * corner.y, clarity = exp(-0.02 * depth * sqrt(depth) / (1.0 + 0.3 * max(height, 0.0)));
    lightCloud(ray, height, clarity);
    opacity = smoothstep(0.0, 3.0, float(ROWS) - ahead) * smoothstep(0.0, 0.3, ahead) * smoothstep(0.1, 0.45, cloud.size.x);
    gl_Position = clipPosition(place);
}
