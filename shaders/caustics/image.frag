// The rippled sand, with the net of sunlight on it.
#include "finish.glsl"
#include "seabed.glsl"

const mat2 SAND_TO_NET = 0.52 * mat2(0.87, 0.5, -0.5, 0.87);
const vec2 RIPPLES = vec2(3.5, 8.0);

flat in vec3 deepHue, shallowHue, knotHue;

void main() {
    vec2 p = viewPoint(gl_FragCoord.xy);
    vec4 sea = texture(water, gl_FragCoord.xy / u_resolution);
    float range = rangeAt(p), clear = clarity(range);
    vec2 sand = sandAt(p, range);

    // Ripples in the sand shade it, and bend the net that lies over them.
    float ripple = 2.0 * fract(dot(sand, RIPPLES) + 4.0 * sea.a) - 1.0;
    float slope = ripple * (1.0 - ripple * ripple) * clear;
    float crest = (1.0 - ripple * ripple) * (1.0 - ripple * ripple);
    vec3 sun = texture(net, SAND_TO_NET * (sand + vec2(0.0, 0.012 * crest + 0.25 * sea.a))).rgb;
    float grains = random(cellKey(ivec2(floor(420.0 * sand)))) - 0.5;
    float albedo = 1.0 + 1.1 * slope + 0.3 * grains * clear * clear;

    float pool = (0.4 + 0.7 * sea.a) / (1.0 + 0.55 * p.x * p.x);
    vec3 tint = mix(deepHue, mix(shallowHue, knotHue, clamp(0.7 * sun.g - 1.2, 0.0, 1.0)) + (0.02 + 0.06 * sun) * clear, 0.3 + 0.7 * clear);
    vec3 sunlight = tint * sun * (0.085 + 0.08 * sun);
    fragColor = finish(sea.rgb + clear * albedo * (0.03 * deepHue + pool * sunlight));
}
