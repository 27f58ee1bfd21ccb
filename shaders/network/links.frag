// A wire, with a pulse that runs along it and leaves it warm.
#include "line-shape.glsl"
#include "overlay.glsl"

in float signals;
flat in float shortness;
flat in vec3 pulseHue;
flat in vec3 wireHue;

void main() {
    float since = fract(signals), behind = since * shortness;
    float head = 1.0 / (1.0 + 4.0 * behind * behind), warmth = max(1.0 - 3.5 * since, 0.0);
    vec3 pulse = pulseHue * min(5.0 * behind, 1.0) * (30.0 * head + 2.0 * warmth * warmth);
    fragColor = overlay((wireHue + pulse) * lineShape());
}
