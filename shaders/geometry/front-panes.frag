// The near faces: rippled glass that glows with the flame behind it, in dark brass.
#include "pane.glsl"

#stage vertex
void main() { drawPanes(1.0); }

#stage fragment
void main() {
    Pane pane = paneAt(folded, blur);
    vec3 view = normalize(point - eye);
    vec3 ripple = texture(mist, 1.1 * folded.xy + 0.13 * normal.xy).xyz - 0.5;
    // The glass bends the flame's light towards the eye most where the flame is straight behind it.
    float miss = length(cross(point, view) + 0.7 * ripple);
    float glow = panes * (1.1 + 4.0 * bell(miss / (0.35 + 0.2 * flame))) * max(1.0 + 4.0 * ripple.x, 0.2);
    float sheen = bell(2.2 * distance(reflect(view, normal) + 0.4 * ripple, vec3(-0.55, 0.65, 0.5)));
    // Clear glass burns gold before the flame, and deepens away from it.
    vec3 blush = mix(pane.colour, vec3(1.0), min(0.13 * glow, 1.0)) * (0.1 + 0.016 * glow);
    vec4 lit = vec4(pane.colour * glow, 1.0) * mix(vec4(vec3(1.0), 0.98), vec4(blush, 0.0), pane.clear) + vec4(vec3(0.02 * sheen), 0.0);
    fragColor = mix(lit, vec4(brass * (0.01 + 0.45 * sheen) * (1.0 + 2.0 * ripple.y), 1.0), pane.metal);
}
