// The gull-wing pins along each side of a chip: a bent sheet with gaps, in layers that give it thickness.
#include "studio.glsl"

#stage vertex
#include "grid-point.glsl"

// In pins from the middle one.
out float lane;
out vec3 normal;
out float shade;
flat out vec2 sideways;

const float THICKNESS = 0.09;

void main() {
    int layer = gl_InstanceID % PIN_LAYERS, edge = gl_InstanceID / PIN_LAYERS;
    ivec2 tile = tileNumber(edge / 4, 0.0);
    Chip chip = chipOn(tile);
    vec2 outward = ((edge & 1) == 0 ? vec2(1.0, 0.0) : vec2(0.0, 1.0)) * float((edge & 2) - 1), at = gridPoint();
    sideways = outward.yx;
    lane = (2.0 * at.x - 1.0) * (chip.pins + 0.5);

    float bend = clamp((at.y - 0.22) / 0.42, 0.0, 1.0), toe = smoothstep(0.8, 1.0, at.y), sunk = float(layer) / float(PIN_LAYERS);
    float height = 0.12 + 0.26 * (1.0 - smoothstep(0.0, 1.0, bend)) - 0.1 * toe;
    normal = normalize(vec3(outward * (5.0 * bend * (1.0 - bend) + 0.8 * toe - 0.1), 1.0));
    shade = (1.0 - 0.85 * sqrt(sunk)) * (0.5 + 0.5 * min(5.0 * at.y, 1.0));
    placeVertex(tile, vec3(outward * (chip.size + PIN_LENGTH * at.y) + sideways * PIN_PITCH * lane, height) - THICKNESS * sunk * normal);
}

#stage fragment
in float lane;
in vec3 normal;
in float shade;
flat in vec2 sideways;

void main() {
    float across = (fract(lane + 0.5) - 0.5) / 0.27;
    if (abs(across) > 1.0) discard;
    writeLight(shade * surfaceLight(0.7 * WHITE + 0.15 * GOLD, normalize(normal + vec3(0.4 * sideways * across * abs(across), 0.0)), 0.8, 1.0));
}
