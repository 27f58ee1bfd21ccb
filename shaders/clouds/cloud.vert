// Rows of clouds, from far to near. Each row comes out of the haze and passes under the eye. It is a tower, built
// from the top down, and then the clouds of the deck.
#include "air.glsl"
#include "grid-point.glsl"
#include "hash.glsl"

const int ROWS = 22, COLUMNS = 18, TOWER_PUFFS = 8;
const float ROWS_A_SECOND = 0.07;
const vec2 TILES = vec2(3.0, 2.0);

out vec2 uv;
// What the atlas's red, green, blue and alpha are multiplied by.
out vec3 leftLight, topLight, rightLight, haze;
flat out float opacity, detail, contrast;

struct Puff {
    vec2 centre;  // across, and above the deck
    float size;   // half its width. It is 0 for none
};

// The outer columns come first. They stand further apart and rise higher, like the sides of a valley.
Puff deckPuff(int column, uint key) {
    vec4 dice = random4(key);
    float side = float(column % 2) * 2.0 - 1.0, lane = float((COLUMNS - 1 - column) / 2) + 0.1 + 0.8 * dice.x;
    float size = cover * (0.7 + 0.6 * dice.y) * (1.0 + 0.073 * max(extent().x, 1.78) * lane) * (1.0 + 0.12 * towers * lane * pow(dice.z, 8.0));
    return Puff(vec2(side * lane * (1.1 + 0.1 * lane * extent().x), 0.22 * size + 0.4 * dice.w), size);
}

// Its puffs alternate between its left and its right, and shrink towards the top. `row` counts from the flight's start.
Puff towerPuff(int nth, int row, uint key) {
    vec4 tower = random4(uint(row) * 7919u + seedKey()), dice = random4(key);
    float height = towers * (0.9 + 2.2 * tower.y * tower.y), width = 0.75 + 0.3 * height;
    float level = 1.0 - float(nth) / float(TOWER_PUFFS), side = float(row % 2) * 2.0 - 1.0;
    float across = side * (clearing * min(extent().x / 1.7, 1.0) + 1.2 * width + 6.0 * tower.z * tower.z * extent().x);
    across += width * ((float(nth % 2) - 0.5) * (0.3 + 0.9 * dice.x) * (1.25 - level) + (tower.w - 0.5) * level);
    float size = width * (1.2 - 0.55 * level) * (0.85 + 0.3 * dice.y);
    return Puff(vec2(across, height * level), tower.x < 0.55 ? size * smoothstep(0.0, 0.4, towers) : 0.0);
}

// `mirror` is -1 where the atlas's picture is drawn mirrored, and `height` is this corner's above the deck.
void lightCloud(vec3 centreRay, vec3 ray, float height, float mirror, float clarity) {
    SkyLight sky = storedSky(lights);
    vec4 key = texelFetch(lights, ivec2(8, 0), 0);
    vec2 toKey = normalize(key.xz + vec2(0.0, 1e-5)), level = normalize(centreRay.xz);
    float onRight = smoothstep(-0.16, 0.16, mirror * (toKey.x * level.y - toKey.y * level.x));
    float onFront = max(key.w, 0.4 - 0.4 * smoothstep(0.0, 0.8, dot(toKey, level)));

    // Drops scatter most light onwards, so the clouds towards it shine. A low sun leaves the deck in the shade of the towers.
    vec3 fromKey = ray - key.xyz;
    float sunk = smoothstep(0.0, 0.06, -key.y), risen = clamp(height, -0.5, 2.5);
    vec3 direct = clarity * keyLight() * mix(max(0.55 - 0.2 * sunk + (0.25 + 0.4 * sunk) * risen, 0.0), 1.0, key.w);
    vec3 behind = direct * (1.0 - 0.7 * key.w) * (0.55 + 3.0 * onFront * (1.0 - key.w) + 3.2 * (1.0 - key.w) / (1.0 + 10.0 * dot(fromKey, fromKey)));
    contrast = 0.75 * key.w;
    leftLight = behind * (1.0 - onRight);
    rightLight = behind * onRight;
    vec3 ambient = clarity * (ambientLight(sky) + 0.5 * sky.zenith + 2.2 * sky.starlight * sky.horizon);
    topLight = ambient * (1.2 - 1.7 * key.w) + direct * onFront * (0.3 + 1.25 * key.w);
    // After sunset the low air is in the Earth's shadow.
    vec3 air = mix(clearSky(sky, vec3(ray.x, max(ray.y, 0.0), ray.z)), 0.5 * sky.horizon, sunk * smoothstep(0.0, 0.2, -ray.y));
    haze = (1.0 - clarity) * air + ambient * (0.1 - 0.06 * sky.starlight + 0.3 * key.w);
}

// A point of the atlas's tile. The outline narrows towards the top, as the cloud does, which saves drawing clear sky.
vec2 outlineCorner() {
    vec2 point = gridPoint();
    return vec2(2.0 * point.x - 1.0, 1.0) * (point.y < 0.25 ? vec2(0.95, -0.88) : point.y < 0.75 ? vec2(0.92, 0.05) : vec2(0.4, 0.8));
}

void main() {
    const int A_ROW = TOWER_PUFFS + COLUMNS;
    float flown = ROWS_A_SECOND * now();
    int row = ROWS - 1 - gl_InstanceID / A_ROW, nth = gl_InstanceID % A_ROW;
    uint key = cellKey(ivec2(nth, row + int(flown))) + seedKey();
    float ahead = float(row) + 1.0 - fract(flown), depth = 0.55 + 0.42 * ahead * (1.0 + 0.06 * ahead);
    Puff puff = deckPuff(nth - TOWER_PUFFS, key);
    if (nth < TOWER_PUFFS) puff = towerPuff(nth, row + int(flown), key);

    vec2 corner = outlineCorner(), offset = puff.size * corner * vec2(1.15, 0.75);
    vec2 destination = vec2(course * min(extent().x, 2.0), horizonHeight());
    vec2 centre = (puff.centre - vec2(0.0, altitude * extent().y)) / depth + destination, place = centre + offset / depth;
    vec2 chance = random2(key);
    float tile = floor(TILES.x * TILES.y * chance.x), mirror = chance.y < 0.5 ? -1.0 : 1.0;
    uv = (vec2(mod(tile, TILES.x), floor(tile / TILES.x)) + 0.5 + 0.5 * corner * vec2(mirror, 1.0)) / TILES;

    // The haze lies low, so towers stand out of it.
    float height = puff.centre.y + offset.y, clarity = exp(-0.016 * depth * depth / (1.0 + 0.5 * max(height - 0.8, 0.0) + 0.1 * altitude));
    lightCloud(rayThrough(centre), normalize(rayThrough(place)), height, mirror, clarity);
    opacity = smoothstep(0.0, 3.0, float(ROWS) - ahead) * smoothstep(0.0, 0.8, ahead);
    vec2 texels = vec2(textureSize(atlas, 0)) / TILES;
    detail = log2(0.58 * sqrt(texels.x * texels.y) * pixelSize() * depth / max(puff.size, 1e-3)) - 0.7;
    gl_Position = clipPosition(place);
}
