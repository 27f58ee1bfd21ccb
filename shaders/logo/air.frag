// The dark behind the mark: slow haze, lit by the mark's glow and by its shafts. It is tone-mapped here, while it is small.
#include "finish.glsl"
#include "inks.glsl"
#include "view.glsl"

void main() {
    vec2 p = viewPoint(gl_FragCoord.xy), uv = gl_FragCoord.xy / u_resolution;
    vec2 eddy = textureLod(mist, 0.06 * p + vec2(-0.003, 0.002) * now(), 0.0).yz;
    float haze = max(textureLod(mist, 0.11 * p + 0.3 * eddy - vec2(0.0, 0.006) * now(), 0.0).x - 0.25, 0.0);
    haze *= haze;
    vec3 light = inkAlong(sin(0.7 * p.x + 4.0 * eddy.x)) * 0.36 * haze * haze;
    light += 0.03 * textureLod(glow, uv, 0.0).rgb + (0.05 + 1.1 * haze) * textureLod(shafts, uv, 0.0).rgb;

    // Pale inks and solid marks would turn the whole sky grey.
    float luma = dot(light, vec3(0.25, 0.65, 0.1)), paleness = luma / (max(light.r, max(light.g, light.b)) + 1e-5);
    fragColor = vec4(sqrt(toneMap(light * (1.2 - 0.75 * paleness) / (1.0 + 12.0 * luma))), 1.0);
}
