// Cumulus clouds as pictures that are traced once, and lit afresh in each frame. This is for the vertex shader that
// places them, which also sets the outputs for their light. The scene needs:
//
//     [constants]
//     CUMULUS_OCTAVES = 6
//     CUMULUS_DEPTHS = 2          # how many points along each ray are lit
//
//     [variables]
//     cumulusView = [0.15, 0.8]   # radians that the eye looks down, and that the light stands aside from straight behind them
//
//     [buffers]
//     cumulusShapes = { size = [252, 52, 36], format = "r16f" }
//     cumulusAtlas = { scale = 1.0, format = "rgba8", filter = "mipmap" }
//
//     [[pass]]
//     fragment = "cumulus-shapes.frag"
//     target = "cumulusShapes"
//     once = true
//
//     [[pass]]
//     fragment = "cumulus-atlas.frag"
//     target = "cumulusAtlas"
//     once = true
//
//     [[pass]]
//     fragment = "cumulus.frag"   # with your vertex shader
//     grid = [1, 2]
//     instances = 100
//     blend = "over"
#include "cumulus-tiles.glsl"
#include "grid-point.glsl"

// The light of the sun, of the air in front of the cloud, and of the sky overhead.
out vec3 sunlight, airLight;
flat out vec3 topLight;
flat out float opacity;

out vec2 uv;
// The shares of the sunlight that come from the left and the right, and through the thin edges.
out vec3 sides;
flat out float detail;

// This vertex's point of its cloud.
vec2 cumulusCorner(bool isTower) {
    vec2 share = gridPoint();
    return vec2((2.0 * share.x - 1.0) * widthAt(share.y), mix(TILE_BOTTOM, tileTop(isTower), share.y));
}

// Picks a picture by `chance`, from 0 to 1, and turns its lit side to the sun. `pixel` is in the cloud's own units,
// `middle` is the way to the cloud, and `ray` the way to this vertex.
void setCumulus(bool isTower, vec2 chance, float pixel, vec3 middle, vec3 ray, vec3 sun) {
    float mirror = chance.y < 0.5 ? -1.0 : 1.0;
    uv = atlasPlace(cumulusCorner(isTower) * vec2(mirror, 1.0), floor(TILES_ACROSS * chance.x), isTower);

    vec2 toSun = normalize(sun.xz + vec2(0.0, 1e-5)), toCloud = normalize(middle.xz);
    float onRight = smoothstep(-0.2, 0.2, mirror * (toSun.x * toCloud.y - toSun.y * toCloud.x));
    // Drops scatter most light onwards, so the clouds towards it shine, and their edges most.
    float onwards = 1.0 / (1.0 + 7.0 * dot(ray - sun, ray - sun));
    sides = vec3(vec2(1.0 - onRight, onRight) * (1.9 + 0.5 * onwards), 9.0 * onwards);

    vec2 texels = vec2(textureSize(cumulusAtlas, 0)) / vec2(2.0 * TILES_ACROSS, ATLAS_HEIGHT);
    float level = log2(sqrt(texels.x * texels.y) * pixel);
    // A whole level takes half as many reads as a blend of two.
    detail = floor(level) - 1.0 + smoothstep(0.0, 0.3, fract(level));
}
