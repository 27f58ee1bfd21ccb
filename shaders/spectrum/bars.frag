// A rod with round ends, which brightens towards its tip.
#include "band.glsl"
#include "overlay.glsl"
#include "rod.glsl"

in vec2 place;
flat in float span, blur;
flat in vec3 footLight, tipLight;

void main() {
    float along = clamp(place.y, 0.0, span), away = length(place - vec2(0.0, along)), rise = along / span;
    float glow = max(1.0 - away / GLOW, 0.0);
    vec3 light = footLight * (1.0 - rise) * (1.0 - rise) + tipLight * rise * (0.2 + 0.8 * rise * rise * rise);
    fragColor = overlay(light * (band(away, 1.0, blur) * (1.0 - 0.35 * min(away * away, 1.0)) + 0.05 * glow * glow * glow));
}
