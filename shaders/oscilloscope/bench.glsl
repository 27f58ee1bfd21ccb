// The camera and the colours, for vertex shaders.
#include "aspect.glsl"
#include "camera-lens.glsl"
#include "layout.glsl"
#include "project.glsl"
#include "roles.glsl"
#include "wander.glsl"

void aim() {
    lens = cameraLens(aperture);
    lens.eye += vec3(0.35 * wander(0.11), 0.2 * wander(0.083), 0.0);
    // An upright screen has room only for the tube.
    lens.eye.x -= 0.8 * uprightness() * (lens.eye + lens.focus * lens.axes[2]).x;
}

vec3 phosphor(int channel) { return texelFetch(inks, ivec2(channel, 0), 0).rgb; }
vec3 pilotColour() { return texelFetch(inks, ivec2(2, 0), 0).rgb; }
vec3 lampColour() { return themed(mix(pilotColour(), vec3(1.0, 0.85, 0.65), 0.65), mix(foregroundHue(), secondAccentHue(), 0.4)); }
vec3 roomColour() { return themedTint(vec3(0.1, 0.25, 0.45), backgroundHue()); }
