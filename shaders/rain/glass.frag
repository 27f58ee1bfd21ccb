// The glass between the drops: misted, but for the trails, whose film of water bends the view. Alpha is the mist.
#include "desktop.glsl"

// The share of the light that the mist scatters. A desktop needs more, since it is not so far out of focus as the city.
float mistiness() { return 1.0 - pow(hasDesktop() ? 0.2 : 0.42, mist); }

void main() {
    vec2 place = gl_FragCoord.xy / u_resolution, aside = vec2(0.004 * u_zoom_scale / extent().x, 0.0);
    float left = texture(trails, place - aside).x, right = texture(trails, place + aside).x;
    float clear = smoothstep(0.03, 0.5, 0.5 * (left + right)), slope = right - left;
    vec3 scattered = texture(haze, place).rgb;
    vec3 direct = textureLod(view, place + vec2(0.045 * slope, 0.0) / extent(), 0.0).rgb;
    vec3 misted = mix(direct, scattered, mistiness()) + 0.003 * mist;
    vec3 wet = direct * (0.7 + 0.6 * slope) + 1.6 * max(-slope, 0.0) * abs(slope) * (scattered + 0.02);
    fragColor = vec4(mix(misted, wet, clear), (1.0 - clear) * min(mist, 1.0));
}
