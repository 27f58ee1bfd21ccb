#include "fir.glsl"
#include "glade.glsl"

flat out float depth;

void main() {
    int index = gl_InstanceID / FIR_SPRAYS;
    vec3 fir = tree(index);
    depth = fir.z;
    vec2 foot = project(vec3(fir.x, 0.0, fir.z));
    drawFirSpray(foot, fir.y * lens() / fir.z, gl_InstanceID % FIR_SPRAYS, scramble(uint(index) + seedKey()));
}
