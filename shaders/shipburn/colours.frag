// The colours of embers, of flames, of the hottest flames, and of the night.
#include "hue.glsl"
#include "roles.glsl"
#include "twilight.glsl"

void main() {
    // Pale embers would wash the blacks out.
    vec3 embers = hueLoop(0.54);
    embers *= embers / (1.0 + 1.5 * embers.g);
    vec3 flame = hueLoop(0.85);
    // A theme's accents may add up to grey, so the flames take the embers' light away as they add their own.
    vec3 dull = heatHue(0.0) / (1.0 + heatHue(0.0).g);
    mat3 hues = themed(mat3(embers, flame * sqrt(flame), hueLoop(0.9)), mat3(1.5 * dull, heatHue(1.0) - 0.4 * dull, heatHue(1.0)));
    int index = int(gl_FragCoord.x);
    fragColor = vec4(index == 0 ? hues[0] : index == 1 ? hues[1] : index == 2 ? hues[2] : twilight(0.2, 0.1), 1.0);
}
