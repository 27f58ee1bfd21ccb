// A wire, with a pulse that runs along it and leaves it warm.
#include "falloff.glsl"
#include "line-shape.glsl"
#include "overlay.glsl"

in float signals;
in float spacing;
flat in vec3 pulseHue;
flat in vec3 wireHue;

void main() {
    float since = fract(signals), warmth = max(1.0 - 3.5 * since, 0.0);
    float nose = clamp(0.5 * since * spacing - 0.6 * linePlace.x * linePlace.x, 0.0, 1.0);
    vec3 pulse = pulseHue * nose * nose * (22.0 * bell(32.0 * since) + 1.3 * warmth * warmth);
    fragColor = overlay((wireHue + pulse) * lineShape());
}
