// Shafts of haze that stream slowly outwards.
#include "falloff.glsl"
#include "tesseract.glsl"

void main() {
    vec2 p = viewPoint(gl_FragCoord.xy);
    float away = length(p) + 0.01;
    vec2 shafts = textureLod(mist, p / away * (0.4 + 0.012 * away) + 0.004 * now(), 0.0).xy;
    shafts = mix(vec2(0.5), shafts, smoothstep(0.0, 0.7, away));
    shafts = max(shafts - 0.36, 0.0);
    shafts *= shafts;
    vec3 haze = themed(shade(0.45), backgroundHue()) * shafts.x + 0.4 * shade(0.1) * shafts.y;
    fragColor = vec4(haze * 0.7 * bell(0.75 * away), 1.0);
}
