// Poured paint, close up and still wet: ropes of streaked colour, drifts of cells with pale lacing, and flakes of mica.

#stage vertex
#include "complex.glsl"
#include "dyes.glsl"
#include "table.glsl"

flat out mat3 dyes;
flat out vec3 lace;
flat out vec2 lamp, slide, strataSize;
out vec2 inLiquid;

void main() {
    lookAtLiquid();
    dyes = paintDyes();
    lace = pearl(dyes);
    // The lamp stays beyond the paint, wherever the camera is.
    lamp = times(normalize(vec2(lens.axes[0].x, -lens.axes[0].z)), turn(lamp_angle));
    slide = 0.4 * turn(0.004 * now());
    strataSize = vec2(textureSize(strata, 0));
    inLiquid = 0.5 + 0.5 * quadCorner() * (1.0 - 1.0 / vec2(textureSize(liquid, 0)));
}

#stage fragment
#include "falloff.glsl"
#include "hash.glsl"
#include "lens-plane.glsl"

flat in mat3 dyes;
flat in vec3 lace;
flat in vec2 lamp, slide, strataSize;
in vec2 inLiquid;

// Tiles of cells to a unit of the table.
const float TILES = 0.7;

// From 1 to 0 and back, once in each unit.
float zigzag(float x) { return abs(2.0 * fract(x) - 1.0); }

// A flake of mica lights up at one tilt of the surface.
float mica(vec2 place, float count, float blur, float tilt) {
    vec2 cell = count * place;
    vec4 dice = random4(cellKey(ivec2(floor(cell))));
    vec2 away = fract(cell) - 0.3 - 0.4 * dice.xy;
    float area = 0.02 + count * count * blur * blur, flake = max(1.0 - dot(away, away) / min(area, 0.12), 0.0);
    return flake * 0.02 / area * dice.w * max(1.0 - 7.0 * abs(tilt + 0.5 - 1.4 * dice.z), 0.0);
}

// The reflection of a softbox. Defocus spreads and dims it.
float softbox(vec2 tilt, float defocus) {
    vec2 halfSize = vec2(0.04, 0.2), away = abs(tilt - vec2(0.6, 0.0));
    vec2 blur = vec2(0.015, 0.1) + 16.0 * defocus;
    vec2 cover = clamp((halfSize + blur - away) * 0.5 / blur, 0.0, 1.0);
    return cover.x * cover.x * cover.y * cover.y;
}

void main() {
    Spot spot = floorSpot();
    vec4 flow = textureLod(liquid, inLiquid, 0.0);

    // The cells are dragged a little by the flow, and open only in some of the layers.
    vec2 dragged = spot.place + vec2(0.2, 0.07) * flow.xy;
    vec4 cell = textureLod(cells, TILES * dragged + slide, 0.0);
    vec2 toMiddle = 2.5 * cell.yz - 1.25;
    float closed = smoothstep(0.0, 0.55, zigzag(0.45 * (flow.x - lacing + 0.22 * flow.y) + 0.5));
    float inside = cell.x - 0.108 - closed * closed * (0.3 + 2.2 * cell.w * closed);
    float blur = 0.002 + 13.0 * TILES * spot.blur;
    float open = smoothstep(-blur, blur, inside), wall = max(1.0 - abs(inside) / (0.06 + blur), 0.0);

    // A cell pushes the layers aside, and shows another dye underneath.
    float steepness = dot(flow.zw, flow.zw), texels = 0.4 * strataSize.x * spot.blur;
    // Nearly the base 2 logarithm, read from the float's bits.
    float row = 0.5 * (float(floatBitsToInt(1.0 + texels * texels * steepness)) / 8388608.0 - 127.0);
    vec4 layer = textureLod(strata, vec2(zigzag(flow.x / 6.0 + 0.75 + 0.015 * open * cell.w), (row + 0.5) / strataSize.y), 0.0);
    vec3 top = layer.rgb * layer.rgb;
    vec3 beneath = cell.w < 0.15 ? dyes[2] : mix(dyes[1], dyes[0], cell.w);
    vec3 ring = mix(0.04 * dyes[2] + 0.1 * top, 0.15 * top + beneath * (0.08 + 0.5 * cell.w * cell.w + 0.5 * top.g), min(4.5 * inside, 1.0));
    top = mix(top, 1.3 * lace, wall * wall * wall * (1.0 - 0.7 * closed));
    vec3 colour = mix(top, ring, open);

    vec2 slope = flow.zw * inversesqrt(0.15 + steepness) * (2.0 * layer.a - 1.0) * (0.3 + 0.7 * closed);
    slope = mix(slope, toMiddle * (0.75 + 0.25 * wall), open);
    vec2 tilt = 0.33 * vec2(ray.x, -ray.z) - 0.85 * relief * slope + 0.05 * flow.y;
    tilt = vec2(dot(tilt, lamp), dot(tilt, vec2(-lamp.y, lamp.x)));

    float lit = 0.5 + 0.5 * clamp(tilt.x, -1.0, 1.0), flakes = 0.0;
    if (MICA_SIZES > 0) flakes += mica(dragged, 85.0, spot.blur, tilt.x);
    if (MICA_SIZES > 1) flakes += mica(dragged, 250.0, spot.blur, tilt.x);
    vec3 light = colour * (0.08 + 2.6 * lit * lit) + 13.0 * flakes * (1.0 - open) * (colour + 0.05 * lace);
    light += gloss * (lace + 0.5) * (3.2 * softbox(tilt, spot.blur));
    fragColor = vec4(light * bell((spot.place - pool.xy) / pool.z), 1.0);
}
