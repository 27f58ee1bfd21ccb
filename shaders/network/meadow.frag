// The air behind the web, with a low sun in it.
#include "hues.glsl"
#include "layout.glsl"

void main() {
    vec2 off = viewPoint(gl_FragCoord.xy) - sunPoint();
    float angle = atan(off.y, off.x), beams = 1.0 + 0.3 * sin(9.0 * angle + 0.07 * now()) * sin(4.0 * angle - 0.05 * now()) * min(length(off), 1.0);
    vec3 light = (sunHue() + 0.1) * 3.0 * bell(4.5 * off) + beams * 0.075 * sunHue() * bell(1.1 * off) + 0.03 * shadeHue() * bell(0.45 * off);
    fragColor = vec4(daylight * light, 1.0);
}
