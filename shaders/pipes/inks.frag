// The colours of the glowing tips and of the air.
#include "ink.glsl"
#include "roles.glsl"

void main() {
    bool isAir = gl_FragCoord.x > 1.0;
    vec3 colour = hueLike(isAir ? vec3(0.04, 0.4, 1.0) : vec3(1.0, 0.3, 0.05));
    colour = themed(colour, isAir ? backgroundHue() * sqrt(accentHue()) : secondAccentHue());
    // The air is about as bright whatever its hue.
    fragColor = vec4(isAir ? colour * 0.55 / (0.1 + dot(colour, vec3(0.3, 0.6, 0.1)) + 0.2 * colour.r) : colour, 1.0);
}
