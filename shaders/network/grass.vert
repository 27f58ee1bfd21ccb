// Blades of grass with the sun behind them, far out of focus.
#include "hues.glsl"
#include "layout.glsl"
#include "line.glsl"

const int BLADE_PIECES = 8;

vec2 bladeAt(vec4 chance, float share) {
    float lean = 1.6 * (chance.y - 0.5) + 0.04 * sin(0.4 * now() + 9.0 * chance.x), tall = (0.7 + 1.3 * chance.z) * extent().y / u_zoom_scale;
    vec2 root = vec2(slidBy(chance.x, 0.002 + 0.004 * chance.w), -extent().y / u_zoom_scale - 0.1);
    return root + vec2(0.5 * lean * share * (0.4 + share), tall * share * (1.0 - 0.2 * share * abs(lean)));
}

void main() {
    vec4 chance = random4(seedKey() + uint(gl_InstanceID / BLADE_PIECES));
    float share = (float(gl_InstanceID % BLADE_PIECES) + lineEnd()) / float(BLADE_PIECES);
    vec2 point = bladeAt(chance, share);
    vec3 light = daylight * (0.02 * shadeHue() + 0.3 * sunHue() * bell(0.75 * (point - sunPoint()))) * smoothstep(0.0, 0.6, share);
    drawCurve(point, bladeAt(chance, share + 0.01), Pen(light, 0.05 * (1.0 - share * share), 0.12 - 0.07 * chance.w));
}
