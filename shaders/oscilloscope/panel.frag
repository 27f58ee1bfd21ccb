// The painted panel with its aluminium rim, as four quads round the tube.
#include "surface.glsl"

#stage vertex
void main() {
    aim();
    vec2 low = PANEL_CENTRE - PANEL - 1.5, high = PANEL_CENTRE + PANEL + 1.5, hole = WINDOW - 0.4;
    vec4 parts[4] = vec4[](vec4(low, -hole.x, high.y), vec4(hole.x, low.y, high), vec4(-hole.x, low.y, hole.x, -hole.y), vec4(-hole.x, hole.y, hole.x, high.y));
    vec4 part = parts[gl_InstanceID];
    coverPoint(vec3(mix(part.xy, part.zw, greaterThan(quadCorner(), vec2(0.0))), 0.0));
}

#stage fragment
void main() {
    vec2 place = eye.xy + ray.xy;
    float blur = 1.2 * length(blurs), outside = outsideBox(place - PANEL_CENTRE, PANEL, 0.7), lit = lampAt(place);
    float bezelShadow = smoothstep(-0.3 - blur, 0.4 + blur, outsideBox(place + 0.7 * TO_LAMP.xy, WINDOW + BEZEL, 1.4));
    // Each channel's controls stand on a darker field.
    float field = inside(outsideBox(vec2(abs(place.x - 12.9) - 3.0, place.y + 3.9), vec2(2.8, 4.0), 0.4), blur);
    vec3 paint = (0.22 * room + 0.012) * (1.0 - 0.55 * field) * (1.0 + 0.5 * grainAt(place, 0.035, blur));
    vec3 light = paint * (lamp * lit * (0.1 + 0.9 * bezelShadow) * 0.8 + 0.08 * room + 0.02 * glow);
    light *= 1.0 - 0.8 * band(outside + 0.45, 0.08, blur);
    light += (lamp * lit + 0.1 * room) * (0.07 * band(outside + 0.15, 0.2, blur) + 0.9 * band(outside + 0.2, 0.03, blur));
    fragColor = vec4(light, 1.0) * inside(outside, blur);
}
