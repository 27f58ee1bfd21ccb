// A thin, white-hot channel in a sheath of glowing air.
#include "falloff.glsl"
#include "line-shape.glsl"
#include "overlay.glsl"

void main() {
    float channel = stripe(linePlace.x, 0.13, 1.5 * fwidth(linePlace.x) + 1e-4);
    vec4 glow = overlay(lineShape() * (channel + 0.07 * bell(2.0 * linePlace.x)));
    fragColor = vec4(glow.rgb, glow.a * min(glow.r, min(glow.g, glow.b)));
}
