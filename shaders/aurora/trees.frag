// Firs along the shore, taller towards the sides.

#stage vertex
#include "fir.glsl"
#include "shore.glsl"

void main() {
    int index = gl_InstanceID / FIR_SPRAYS;
    uint key = scramble(uint(index) + seedKey());
    vec2 dice = random2(key);
    float side = float(index % 2) * 2.0 - 1.0;
    float height = (0.05 + 0.4 * (1.0 - dice.x) * (1.0 - dice.x)) * (0.4 + 0.6 * dice.y);
    vec2 foot = vec2(side * canvasExtent().x * (0.98 - 0.6 * dice.x), shore() - 0.14 * height);
    drawFirSpray(foot, height, gl_InstanceID % FIR_SPRAYS, key);
}

#stage fragment
#include "needles.glsl"

void main() { fragColor = vec4(0.12 * sprayFacing.y, 0.03, 0.0, 1.0) * needles(); }
