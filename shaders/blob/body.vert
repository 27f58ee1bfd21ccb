// The first quads are beads that float by themselves. The rest are tiles of the screen, drawn where the body may show.
#include "camera.glsl"
#include "constants.glsl"
#include "hash.glsl"

// At the most `droplets`. Any more BEADS than these are finer.
const int COARSE_BEADS = 16;
// The big drops make the body, and the small ones swing out of it and back.
const mat2x4 SWING = mat2x4(0.16, 0.42, 0.56, 0.7, 0.9, 0.95, 1.0, 1.0);
const mat2x4 PACE = mat2x4(0.19, 0.23, 0.17, 0.27, 0.21, 0.15, 0.25, 0.18);

flat out mat2x4 dropX, dropY;
flat out vec4 wobblePhase;
flat out float wobble;
flat out uvec3 packedHues;  // ten bits a channel, which saves the fragment stage six registers
flat out vec2 gaze;
flat out float pixel;  // its width among the drops
out vec2 dropPoint;

void placeDrops(float time, bool isBead) {
    vec2 room = isBead ? vec2(0.0) : 0.78 * spread * min(extent(), 2.3);
    for (int four = 0; four < 2; four++) {
        vec4 phase = PACE[four] * time;
        dropX[four] = room.x * (SWING[four] * sin(phase) + 0.1 * sin(0.04 * time));
        dropY[four] = room.y * SWING[four] * sin(1.23 * phase.yzwx + 1.0);
    }
    wobble = isBead ? 0.35 : 1.0;
    wobblePhase = fract(vec4(0.16, -0.19, 0.29, -0.34) * time);
}

// Included after the outputs are set, or the compiler warns that they are not.
#include "drops.glsl"

// A bead is all the drops in one place, drawn small.
void drawBead(float time) {
    uint key = seedKey() + 977u * uint(gl_InstanceID);
    vec4 home = random4(key), chance = random4(key + 1u);
    float size = gl_InstanceID % COARSE_BEADS < 4 * droplets ? 0.02 + 0.07 * home.z * home.z * home.z : 0.0;
    size *= gl_InstanceID < COARSE_BEADS ? 1.0 : 0.35;
    vec2 centre = 0.95 * extent() * sin(TAU * home.xy + (0.015 + 0.035 * chance.xy) * time);
    placeDrops(time + 50.0 * home.w, true);
    gaze += centre / LENS_POWER;
    pixel = pixelSize() / max(size, 0.01);
    dropPoint = (0.68 + pixel) * quadCorner();
    gl_Position = clipPosition(centre + size * dropPoint);
}

// About 400 tiles, each a multiple of 8 pixels wide.
void drawTile(float time, int tile) {
    float side = 8.0 * ceil(sqrt(u_resolution.x * u_resolution.y / 400.0) / 8.0);
    int columns = int(ceil(u_resolution.x / side));
    vec2 middle = side * (vec2(tile % columns, tile / columns) + 0.5);
    placeDrops(time, false);
    vec2 corner = viewPoint(middle + 0.5 * side * quadCorner()), centre = framing * extent();
    // The body always looks partly towards the sun, or it would be dull.
    gaze = mix(gaze + centre / LENS_POWER, sunWay().xy, 0.5);
    pixel = pixelSize() / bodySize;
    dropPoint = (corner - centre) / bodySize;

    // No point of the tile is nearer to a drop than this, though the wobble stretches the tile.
    mat2x4 misses = missesAt(wobbled((viewPoint(middle) - centre) / bodySize));
    for (int four = 0; four < 2; four++) {
        vec4 nearest = max(sqrt(misses[four]) - (0.9 * side + 1.0) * pixel, 0.01);
        misses[four] = nearest * nearest;
    }
    gl_Position = squaredHeight(misses, 1) > 0.0 ? clipPosition(corner) : vec4(2.0, 2.0, 0.0, 1.0);
}

void main() {
    float time = now() + 900.0 * u_seed;
    for (int i = 0; i < 3; i++) {
        uvec3 bits = uvec3(min(512.0 * readInks(inks)[i], 1023.0));
        packedHues[i] = bits.r | bits.g << 10 | bits.b << 20;
    }
    gaze = aim;
    if (gl_InstanceID < BEADS) drawBead(time);
    else drawTile(time, gl_InstanceID - BEADS);
}
