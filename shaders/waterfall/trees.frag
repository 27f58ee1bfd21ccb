// Firs along the top of the cliff. The first stand far off in the haze.
#include "gorge.glsl"

#stage vertex
#include "fir.glsl"

const float TREES = 56.0;

flat out float haze;

void main() {
    int index = gl_InstanceID / FIR_SPRAYS;
    uint key = scramble(uint(index) + seedKey());
    vec2 dice = random2(key);
    float near = float(index * index) / (TREES * TREES), side = float(index % 2) * 2.0 - 1.0;
    float x = course() + side * (0.5 * sqrt(near) * near + dice.x * (0.5 + 0.7 * near * extent().x));
    float height = (0.14 + 0.5 * near) * (0.7 + 0.5 * dice.y);
    haze = 0.36 * (1.0 - near) * (1.0 - near) * moonlight(vec2(x, 0.25 * extent().y)) + 0.05;
    drawFirSpray(vec2(x, skyline(x) - 0.15 * height), height, gl_InstanceID % FIR_SPRAYS, key);
}

#stage fragment
#include "needles.glsl"

flat in float haze;

void main() {
    float overCliff = smoothstep(-0.015, 0.0, place.y - skyline(place.x));
    fragColor = vec4(haze, 0.08 * sprayFacing.y, 1.0, 1.0) * needles() * overCliff;
}
