// Firs along the shore, taller towards the sides. Seen from below, they lean towards the zenith.

#stage vertex
#include "fir.glsl"
#include "shore.glsl"

float tallestFir(float x) { return firs * sqrt(extent().y) * (0.12 + pow(smoothstep(0.35, 1.12, abs(x) / extent().x), 1.6)); }

void main() {
    int index = gl_InstanceID / FIR_SPRAYS;
    uint key = scramble(uint(index) + seedKey());
    vec2 dice = random2(key);
    float x = (float(index % 2) * 2.0 - 1.0) * mix(paintExtent().x, (0.4 - 0.35 * overhead) * extent().x, dice.x);
    float height = tallestFir(x) * (0.3 + 0.7 * dice.y * dice.y);
    drawFirSpray(vec2(x, shore() - 0.14 * height), height, gl_InstanceID % FIR_SPRAYS, key);
    place.x /= 1.0 + 0.7 * overhead * (place.y - shore()) / (extent().x * extent().y);
    gl_Position = paintPosition(place);
}

#stage fragment
#include "needles.glsl"

void main() { fragColor = vec4(0.2 * sprayFacing.y * sprayFacing.y, 0.03, 0.0, 1.0) * needles(); }
