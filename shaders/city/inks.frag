// The colours of the street lamps, the air, the warning lights and the floodlights.
#include "ink.glsl"

void main() {
    int index = int(gl_FragCoord.x);
    vec3 wanted[4] = vec3[](vec3(1.0, 0.38, 0.05), vec3(0.04, 0.3, 1.0), vec3(1.0, 0.03, 0.01), vec3(0.03, 0.8, 1.0));
    vec3 colour = hueLike(wanted[index]);
    // Lamps stay a little warm and the air a little cool, or a palette of one hue would merge them.
    colour = mix(colour, wanted[index], index == 2 ? 0.6 : 0.25);
    fragColor = vec4(colour * 0.75 / (0.3 + dot(colour, vec3(0.25, 0.65, 0.1))), 1.0);
}
