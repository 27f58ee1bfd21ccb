// Moves the drops: the big ones knead the body, and the small ones swing out of it and back.
#include "colours.glsl"
#include "march-tiles.glsl"

const mat2x4 RADIUS = mat2x4(0.56, 0.47, 0.4, 0.33, 0.22, 0.17, 0.13, 0.1);
const mat2x4 SWING = mat2x4(0.2, 0.42, 0.55, 0.68, 0.9, 0.95, 1.0, 1.0);
const mat2x4 PACE = mat2x4(0.19, 0.23, 0.17, 0.27, 0.21, 0.15, 0.25, 0.18);

flat out mat3 hues;
flat out mat2x4 dropX, dropY, dropZ;
flat out mat2x4 dropMass;  // a lone drop's radius, to the fourth power

void moveDrops() {
    float time = now() + 900.0 * u_seed;
    vec2 room = 0.8 * min(extent(), 2.1);
    for (int four = 0; four < 2; four++) {
        vec4 phase = PACE[four] * time;
        dropX[four] = SWING[four] * room.x * sin(phase) + 0.15 * sin(0.04 * time);
        dropY[four] = SWING[four] * room.y * sin(1.23 * phase.yzwx + 1.0);
        dropZ[four] = SWING[four] * 0.6 * cos(phase);
        dropMass[four] = RADIUS[four] * RADIUS[four] * RADIUS[four] * RADIUS[four];
    }
}

#include "drops.glsl"

void main() {
    hues = filmHues();
    moveDrops();
    lens = lensAt(vec3(0.0, 0.0, 5.0), vec3(0.0), 0.0, 4.7, 0.0);
    coverSolid(2.3);
}
