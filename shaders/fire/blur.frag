// The wood out of focus with the smoke behind it, and the same with the flames, for the bloom.
#stage vertex
#include "focus.glsl"

#stage fragment
#include "focus.glsl"
#include "rolled.glsl"
#include "view.glsl"

const mat2 GOLDEN_TURN = mat2(-0.7374, 0.6755, -0.6755, -0.7374);

layout(location = 0) out vec4 outOfFocus;
layout(location = 1) out vec4 allLight;

vec3 smoke() {
    vec2 point = viewPoint(gl_FragCoord.xy);
    point.x -= 0.5 * wind * point.y;
    vec2 swirl = textureLod(mist, 0.09 * point - vec2(0.0, 0.012 * now()), 0.0).xy;
    float thickness = smoothstep(0.42, 0.8, textureLod(mist, vec2(0.16, 0.08) * point + 0.22 * swirl - vec2(0.0, 0.025 * now()), 0.0).z);
    return thickness * (0.006 * fierceHue + 0.006 * dullHue + 0.001) * smoothstep(1.3, 0.3, screenPlace.y);
}

void main() {
    float nearness = textureLod(solid, screenPlace, 0.0).a;
    vec2 arm = vec2(clamp(defocus(nearness), 0.006, 0.014), 0.0);
    vec3 sum = vec3(0.0);
    for (int tap = 0; tap < keepRolled(BLUR_TAPS, solid); tap++) {
        sum += textureLod(solid, screenPlace + 0.5 * arm * sqrt((float(tap) + 0.5) / float(BLUR_TAPS)) / extent(), 0.0).rgb;
        arm = GOLDEN_TURN * arm;
    }
    vec3 light = sum / float(BLUR_TAPS) + smoke() * smoothstep(0.85, 0.3, focus * nearness);
    outOfFocus = vec4(light, 1.0);
    allLight = vec4((light + glowOf(textureLod(flames, screenPlace, 0.0).r)) * sqrt(fierceHue), 1.0);
}
