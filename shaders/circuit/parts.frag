// The chips of black resin, and the aluminium capacitors and crystals, with their markings.
#include "studio.glsl"

#stage vertex
#include "rounded-box.glsl"

out vec3 point, normal;
flat out vec3 size;
flat out uint key;
flat out int isChip;

void main() {
    isChip = gl_InstanceID & 1;
    ivec2 tile = tileNumber(gl_InstanceID / 2, isChip == 1 ? 0.0 : 0.5);
    Chip chip = chipOn(tile);
    key = chip.key;
    size = isChip == 1 ? vec3(chip.size, chip.size, CHIP_HEIGHT) : largeSize(key);
    BoxVertex vertex = roundedBoxVertex(size, isChip == 1 ? 0.16 : size.y, isChip == 1 ? 0.1 : 0.2);
    point = vertex.point;
    normal = vertex.normal;
    placeVertex(tile, point + vec3(vec2(isChip == 1 ? 0.0 : 0.5 * TILE), 0.0));
}

#stage fragment
#include "font.glsl"
#include "view.glsl"

in vec3 point, normal;
flat in vec3 size;
flat in uint key;
flat in int isChip;

// Three lines of letters and digits, in capital heights.
float marking(vec2 p, float columns, float blur) {
    vec2 at = vec2(p.x / FONT_ADVANCE + 0.5 * columns, p.y / 1.7 + 1.5);
    uint chance = scramble(key + cellKey(ivec2(at))) >> 8;
    uint glyph = at.y > 2.0 && at.x < 3.0 ? 0x4bu + chance % 14u : GLYPH_ZERO + chance % 10u;
    float away = glyphDistance(font, glyph, (fract(at) - 0.5) * vec2(FONT_ADVANCE, 1.7));
    bool isInside = at.x > 0.0 && at.x < columns - (at.y < 1.0 ? 2.0 : 0.0) && abs(at.y - 1.5) < 1.5;
    return isInside ? strokeCover(away, 0.06, blur) : 0.0;
}

void main() {
    float blur = 0.3 * depth * pixelSize(), capital = size.y * (isChip == 1 ? 0.17 : 0.22), isTop = step(size.z - 0.01, point.z);
    float ink = isTop * marking(point.xy / capital, isChip == 1 ? 9.0 : 5.0, blur / capital), radius = length(point.xy) + 1e-4;
    vec2 rough = textureLod(grain, isChip == 1 ? 0.25 * point.xy : vec2(0.25 * (radius + point.z), 0.01 * point.x), 0.0).xy - 0.5;
    vec3 facing = normalize(normal), light;
    if (isChip == 1) {
        // A polished dimple marks the first pin.
        vec2 fromDimple = point.xy + size.xy - 0.6;
        float dimple = 1.0 - smoothstep(0.24, 0.27, length(fromDimple));
        facing = normalize(facing + vec3(mix(0.22 * rough, -1.5 * fromDimple, dimple), 0.0));
        light = surfaceLight(WHITE * (0.008 + 0.012 * rough.x + 0.1 * ink) + 0.2 * GOLD * ink, facing, 0.0, 0.3 + 0.7 * max(dimple, 1.0 - isTop));
    } else {
        // Turned aluminium, with a groove near its foot and a dark mark on the negative side.
        float groove = clamp((point.z - 0.45) / 0.16, -1.0, 1.0);
        facing = normalize(facing + vec3(point.xy / radius * isTop * (0.15 * rough.x + 0.12 * radius), (isTop - 1.0) * (1.5 * groove * (1.0 - groove * groove) + 0.16 * rough.x - 0.16 * point.z - 0.1)));
        ink = max(ink, isTop * step(2.0, size.z) * smoothstep(-blur, blur, point.x - 0.85));
        light = surfaceLight(WHITE * mix(0.6, 0.01, ink), facing, 0.95 * (1.0 - ink), 0.5) * smoothstep(-0.2, 0.5, point.z);
    }
    writeLight(light);
}
