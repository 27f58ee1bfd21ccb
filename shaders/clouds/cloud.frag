// Rows of clouds, from far to near. Each row comes out of the haze and passes under the eye.

#stage vertex
#include "air.glsl"
#include "hash.glsl"

const int ROWS = 18, COLUMNS = 16;
const float ROWS_A_SECOND = 0.07;
const vec2 TILES = vec2(3.0, 2.0);

out vec2 uv;
out vec3 haze, sunlight;
flat out vec3 skylight;
flat out float opacity, detail;

void main() {
    float flown = ROWS_A_SECOND * now();
    int row = ROWS - 1 - gl_InstanceID / COLUMNS, column = gl_InstanceID % COLUMNS;
    uint key = cellKey(ivec2(column, row + int(flown))) + seedKey();
    vec4 dice = random4(key);
    float ahead = float(row) + 1.0 - fract(flown), depth = 0.55 + 0.42 * ahead * (1.0 + 0.05 * ahead);

    // The outer columns come first. They stand further apart and rise higher, like the sides of a valley.
    float side = float(column % 2) * 2.0 - 1.0, lane = float((COLUMNS - 1 - column) / 2) + 0.1 + 0.8 * dice.x;
    float offset = lane * (1.1 + 0.1 * lane * extent().x);
    float size = cover * (0.7 + 0.6 * dice.y) * (1.0 + 0.13 * lane) * (1.0 + 0.2 * towers * lane * pow(dice.z, 8.0));
    vec2 centre = vec2(side * offset, -1.5 * extent().y + 0.22 * size + 0.4 * dice.w);

    vec2 corner = quadCorner() * vec2(0.95, 0.88) - vec2(0.0, 0.04);
    vec2 place = (centre + size * corner * vec2(1.15, 0.75)) / depth + vec2(sun().x, horizon());
    float tile = floor(6.0 * random(key));
    uv = (vec2(mod(tile, TILES.x), floor(tile / TILES.x)) + 0.5 + 0.5 * corner * vec2(side, 1.0)) / TILES;

    mat3 hues = skyHues();
    vec2 fromSun = place - sun();
    float clarity = exp(-0.022 * depth * depth);
    haze = (1.0 - clarity) * airLight(vec2(fromSun.x, min(fromSun.y, -sun_height)), hues);
    sunlight = clarity * mix(hues[1], hues[2], 0.55) * (0.45 + 3.6 / (1.0 + 2.0 * dot(fromSun, fromSun)));
    skylight = clarity * 0.17 * hues[0];
    opacity = smoothstep(0.0, 3.0, float(ROWS) - ahead) * smoothstep(0.0, 0.8, ahead);
    detail = log2(0.5 * float(textureSize(atlas, 0).x) / TILES.x * pixelSize() * depth / size) - 0.7;
    gl_Position = clipPosition(place);
}

#stage fragment
in vec2 uv;
in vec3 haze, sunlight;
flat in vec3 skylight;
flat in float opacity, detail;

void main() {
    vec4 cloud = textureLod(atlas, uv, detail);
    fragColor = opacity * vec4(cloud.r * sunlight + cloud.g * skylight + cloud.a * haze, cloud.a);
}
