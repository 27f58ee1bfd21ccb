// Reads what is the same for every texel of the dye.
#include "tank.glsl"

flat out vec4 jets[JETS];
flat out vec3 clock;

void main() {
    Clock water = waterClock();
    clock = vec3(water.time, water.step, water.fading);
    for (int i = 0; i < JETS; i++) jets[i] = jet(i, water.time);
    gl_Position = vec4(quadCorner(), 0.0, 1.0);
}
