// The second pass of focus.glsl: blurs `blurred` in place. Alpha is how far near things have spread over this texel, as a share of the widest blur.
#include "focus.glsl"
#include "rolled.glsl"
#include "view.glsl"

const mat2 GOLDEN_TURN = mat2(-0.737369, 0.67549, -0.67549, -0.737369);

void main() {
    vec2 place = gl_FragCoord.xy / u_resolution, heading = vec2(1.0, 0.0);
    float texel = 2.0 / min(u_resolution.x, u_resolution.y), spread = 0.0;
    vec4 middle = textureLod(blurred, place, 0.0), sum = vec4(middle.rgb * middle.rgb, 1.0);
    float own = blurRadius(middle.a);
    for (int tap = 0; tap < keepRolled(FOCUS_TAPS, blurred); tap++) {
        float away = widestBlur() * sqrt((float(tap) + 0.5) / float(FOCUS_TAPS));
        vec4 other = textureLod(blurred, place + 0.5 * away * heading / extent(), 0.0);
        // What is behind cannot spread over something sharper.
        float radius = blurRadius(other.a), reach = radius > own ? min(abs(radius), abs(own)) : abs(radius);
        float weight = clamp((reach - away) / texel + 0.5, 0.0, 1.0);
        sum += weight * vec4(other.rgb * other.rgb, 1.0);
        spread += weight * max(-radius, 0.0);
        heading = GOLDEN_TURN * heading;
    }
    fragColor = vec4(sqrt(sum.rgb / sum.a), spread / (sum.a * widestBlur() + 1e-6));
}
