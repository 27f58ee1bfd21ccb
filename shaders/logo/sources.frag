// The light that gets past the mark or comes from it, smeared a short way out from the lamp. shafts.frag takes it the rest.
#include "inks.glsl"
#include "sight.glsl"

#stage vertex
void main() {
    aim();
    drawSight(quadCorner());
}

#stage fragment
const int TAPS = 3;

void main() {

    vec2 spot = crossing(eye, lampAt - eye), here = crossing(eye, ray);
    vec4 mark = vec4(0.0);
    for (int tap = 0; tap < TAPS; tap++)
        mark += textureLod(standing, 0.5 + toUv * mix(here, spot, float(tap) / float(TAPS * SHAFT_STEPS)), 0.0) / float(TAPS);

    vec2 off = point - lampPoint;
    float halo = 1.6 * bell(6.0 * off) + 0.3 * bell(1.7 * off);
    float open = max(1.0 - 1.2 * mark.a, 0.0) * smoothstep(-0.05, 0.05, here.y - water);
    fragColor = vec4(backlight * halo * open * lampHue() + 0.2 * mark.rgb, 1.0);
}
