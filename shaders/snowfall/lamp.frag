// An iron street lamp. Its measures are in world units, from the flame.
#include "glade.glsl"

// Coverage of an upright shape between two levels, given its half-width at this one.
float upright(vec2 p, float bottom, float top, float halfWidth) {
    float inside = min(halfWidth - abs(p.x), min(p.y - bottom, top - p.y));
    return clamp(0.5 + inside * lens() / (lamp().z * canvasPixel()), 0.0, 1.0);
}

float collar(float offset, float size) { return sqrt(max(size * size - offset * offset, 0.0)); }

void main() {
    vec2 p = (canvasPoint(gl_FragCoord.xy) - project(lamp())) * lamp().z / lens();
    float level = p.y + lamp().y;
    float shaft = 0.024 + 0.022 * (1.0 - smoothstep(0.55, 0.75, level)) + 0.03 * (1.0 - smoothstep(0.1, 0.25, level));
    shaft = max(shaft, max(collar(level - 0.74, 0.05), max(collar(p.y + 0.42, 0.042), collar(p.y + 0.2, 0.07))));
    float post = upright(p, -lamp().y, -0.17, shaft) * smoothstep(0.0, 0.05, level - 0.15 * p.x);
    float pane = 0.125 + 0.24 * p.y;
    float lantern = upright(p, -0.19, 0.17, pane + 0.014);
    float glass = upright(p, -0.16, 0.15, pane) * (1.0 - upright(vec2(abs(p.x) - 0.55 * pane, p.y), -1.0, 1.0, 0.006));
    float roof = max(upright(p, 0.16, 0.3, 0.21 - 1.2 * (p.y - 0.16)), upright(p, 0.2, 0.43, 0.05 - 0.2 * (p.y - 0.2)));
    float snow = upright(p, 0.195, 0.35, 1.25 * collar(p.y - 0.18, 0.16));

    float flame = 0.4 + 0.6 / (1.0 + 120.0 * dot(p, p));
    vec3 iron = vec3(0.03, 0.07 + 0.08 * smoothstep(0.0, 1.0, -lampSide() * p.x / shaft), 0.0);
    vec3 colour = mix(mix(iron, vec3(0.0, 0.78 + 0.22 * flame, 0.0), glass), vec3(0.3, 0.2, 0.0), snow);
    fragColor = vec4(colour, 1.0) * max(max(post, lantern), max(roof, snow));
}
