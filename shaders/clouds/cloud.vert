// Rows of clouds, from far to near. Each row comes out of the haze and passes the eye. It is a tower or a veil, and then
// the low clouds of the deck.
#include "air.glsl"
#include "cumulus.glsl"
#include "noise.glsl"

const int ROWS = 24, COLUMNS = 20;

struct Cloud {
    float across;
    vec2 size;  // of a unit of its tile. It is 0 for none
    float lift;  // of its base over the deck's. Only a veil has any
};

// The outer columns come first, and stand further apart. `row` counts from the flight's start.
Cloud lowCloud(int column, int row, vec4 dice) {
    float side = float(column % 2) * 2.0 - 1.0, lane = float((COLUMNS - 1 - column) / 2) + dice.x;
    float across = side * lane * (1.7 + 0.17 * lane * max(extent().x, 1.5));
    // They gather in banks, with open sea between.
    float bank = noise(vec2(0.25 * across, 0.45 * float(row)) + 90.0 * u_seed + 50.0);
    float size = cover * (0.7 + 1.1 * dice.y * dice.y) * (1.0 + 0.1 * max(extent().x, 1.78) * lane);
    size *= sqrt(smoothstep(0.03, 0.25, bank + 0.15 * dice.w + cover - 1.0 - openness));
    // Those that reach the eye's height make way for it.
    across += side * (size + 0.5) * smoothstep(0.5, 0.0, abs(altitude) - (altitude > 0.0 ? 0.7 * size : 0.4));
    return Cloud(across, size * vec2(1.38, 0.7 + 0.45 * dice.z), 0.0);
}

Cloud tower(int row, vec4 dice) {
    float side = float(row / 2 % 2) * 2.0 - 1.0, size = towers * (0.9 + 0.9 * dice.y) + 0.6 * min(towers, 1.0);
    float across = side * (clearing * min(extent().x / 1.7, 1.0) + 1.0 * size + 9.0 * dice.x * dice.x * extent().x);
    return Cloud(across, size * vec2(1.2 + 0.25 * dice.z, 1.1), 0.0);
}

// A thin sheet that drifts among the towers. It is a low cloud, drawn out.
Cloud veil(vec4 dice) {
    float lift = 1.2 + 2.2 * dice.y;
    return Cloud(14.0 * (dice.x - 0.5) * extent().x, vec2(4.0 + 3.0 * dice.z, 0.7 + 0.5 * dice.z), lift);
}

// `height` is this vertex's above the bases, and `shade` how much of the sun other clouds hide from the deck there.
void lightCloud(vec3 ray, float height, float shade, float clarity) {
    SkyLight sky = storedSky(lights);
    vec4 key = texelFetch(lights, ivec2(8, 0), 0);
    // A low sun leaves the deck in the shade of the towers.
    float sunk = smoothstep(0.0, 0.06, -key.y), risen = 3.0 * max(height, 0.0) / (2.5 + abs(height));
    sunlight = clarity * keyLight() * mix(0.5 - 0.3 * sunk + (0.3 + 0.2 * sunk) * risen, 1.6, key.w);
    sunlight *= 1.25 - 1.15 * shade / (1.0 + 0.25 * height * height);

    vec3 ambient = clarity * (0.5 * ambientLight(sky) + 1.1 * sky.zenith + 2.2 * sky.starlight * sky.horizon);
    topLight = ambient * (1.25 - 0.75 * key.w) + clarity * keyLight() * (0.01 + 0.6 * key.w);
    airLight = (1.0 - clarity) * (lowAir(sky, ray) + glare(ray)) + ambient * (0.14 - 0.06 * sky.starlight + 0.2 * key.w);
}

void main() {
    float flown = ROWS_A_SECOND * now();
    int row = ROWS - 1 - gl_InstanceID / (COLUMNS + 1), nth = gl_InstanceID % (COLUMNS + 1);
    uint key = cellKey(ivec2(nth, row + int(flown))) + seedKey();
    vec4 dice = random4(key);
    bool isTower = nth == 0 && ((row + int(flown)) % 2 == 0 || dice.w < 0.2);
    Cloud cloud = veil(dice);
    if (isTower) cloud = tower(row + int(flown), dice);
    if (nth > 0) cloud = lowCloud(nth - 1, row + int(flown), dice);
    float ahead = float(row) + 1.0 - fract(flown), depth = 0.8 + 0.55 * ahead * (1.0 + 0.08 * ahead);

    vec2 corner = cumulusCorner(isTower);
    vec2 destination = vec2(course * min(extent().x, 2.0), horizonHeight());
    // The nearest hurry out of the view, before they grow too large for the atlas.
    vec2 foot = vec2(cloud.across, (cloud.lift - altitude) * extent().y) / depth * (1.0 + 1.3 * exp(-1.2 * ahead)) + destination;
    vec2 place = foot + cloud.size * corner / depth;
    vec3 ray = normalize(rayThrough(place));
    setCumulus(isTower, random2(key), pixelSize() * depth / max(cloud.size.y, 1e-3), rayThrough(foot), ray, keyDirection());

    // The haze lies low, so towers stand out of it.
    float height = cloud.lift + cloud.size.y * corner.y;
    float clarity = exp(-depth * (0.026 * sqrt(depth) / (1.0 + 0.3 * max(height, 0.0)) + 0.06 * smoothstep(-0.6, 0.0, -height)));
    vec2 ground = vec2(0.22 * (cloud.across + cloud.size.x * corner.x), 0.3 * float(row + int(flown)));
    float shade = smoothstep(0.35, 0.75, noise(ground + 70.0 * u_seed) + 1.2 / depth - 0.2);
    lightCloud(ray, height, shade, clarity);
    opacity = smoothstep(0.0, 3.0, float(ROWS) - ahead) * smoothstep(0.0, 0.3, ahead) * smoothstep(0.1, 0.45, cloud.size.x);
    if (cloud.lift > 0.0) {
        // A veil is blurred, has little lining, and is gone before it comes near enough to look stretched.
        opacity *= 0.3 * smoothstep(4.0, 7.0, depth);
        sides.z *= 0.2;
        detail = max(detail, log2(float(textureSize(cumulusAtlas, 0).y) / 45.0));
    }
    // Haze dulls the linings first, or far clouds would be left as outlines.
    sides.z *= sqrt(clarity);
    gl_Position = clipPosition(opacity > 0.0 ? place : foot);
}
