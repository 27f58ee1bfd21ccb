// Beyond the sonar's reach, the contours go on faintly.

#stage vertex
#include "section.glsl"

void main() { drawSection(FACE, CHART); }

#stage fragment
#include "sounding.glsl"

void main() {
    Sounding ground = sounding();
    float range = length(place), fade = max(1.0 - (range - RADIUS) / (CHART - RADIUS - 0.2), 0.0);
    float contour = (0.15 * ground.contour + 0.012 * ground.relief) * clamp(range - RADIUS - 1.7, 0.0, 1.0);
    fragColor = vec4((contour * ground.colour + rimGlow(range)) * fade * fade, 1.0);
}
