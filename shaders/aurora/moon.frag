// The real moon, in its phase.
#include "sky-disc.glsl"

#stage vertex
#include "night.glsl"

void main() {
    SkyLight sky = nightSky();
    drawDisc(sky, skyPoint(sky.moon) + vec2(0.0, shore()) - gaze(), 0.036);
}

#stage fragment
void main() { fragColor = vec4(discLight(moonLitSide()), 0.0); }
