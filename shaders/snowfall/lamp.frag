// Iron street lamps, from far to near. Their measures are in world units, from the flame.
#include "glade.glsl"

#stage vertex
out vec2 p;
flat out vec3 flame;

void main() {
    int index = int(lamps) - 1 - gl_InstanceID;
    flame = lamp(index);
    p = vec2(0.3 * quadCorner().x, quadCorner().y < 0.0 ? -flame.y : 0.5);
    gl_Position = index < 0 ? vec4(0.0) : paintPosition(project(flame + vec3(p, 0.0)));
}

#stage fragment
#include "noise.glsl"

in vec2 p;
flat in vec3 flame;

// Coverage of an upright shape between two levels, given its half-width at this one.
float upright(vec2 point, float bottom, float top, float halfWidth) {
    float inside = min(halfWidth - abs(point.x), min(point.y - bottom, top - point.y));
    return clamp(0.5 + inside * lens() / (flame.z * paintPixel()), 0.0, 1.0);
}

float collar(float offset, float size) { return sqrt(max(size * size - offset * offset, 0.0)); }

void main() {
    float level = p.y + flame.y;
    float shaft = 0.024 + 0.022 * (1.0 - smoothstep(0.55, 0.75, level)) + 0.03 * (1.0 - smoothstep(0.1, 0.25, level));
    shaft = max(shaft, max(collar(level - 0.74, 0.05), max(collar(p.y + 0.42, 0.042), collar(p.y + 0.2, 0.07))));
    float post = upright(p, -flame.y, -0.17, shaft) * smoothstep(0.0, 0.05, level - 0.15 * p.x);
    float pane = 0.125 + 0.24 * p.y;
    float lantern = upright(p, -0.19, 0.17, pane + 0.014);
    float glass = upright(p, -0.16, 0.15, pane) * (1.0 - upright(vec2(abs(p.x) - 0.55 * pane, p.y), -1.0, 1.0, 0.006));
    float roof = max(upright(p, 0.16, 0.3, 0.21 - 1.2 * (p.y - 0.16)), upright(p, 0.2, 0.43, 0.05 - 0.2 * (p.y - 0.2)));
    float snow = upright(p, 0.195, 0.35, 1.25 * collar(p.y - 0.18, 0.145 + 0.025 * noise(22.0 * p.x)));

    float frost = fbm(45.0 * p, 3), fire = 0.02 + 0.1 * frost + 0.88 / (1.0 + dot(p * p, vec2(700.0, 260.0)));
    vec3 iron = vec3(0.1, 0.06 + 0.08 * smoothstep(0.0, 1.0, -sign(flame.x) * p.x / shaft), 0.0);
    vec3 colour = mix(mix(iron, vec3(0.0, 0.72 + 0.28 * fire, 0.0), glass), vec3(0.3 + 1.5 * p.y + 0.1 * frost, 0.5 - 1.3 * p.y, 0.0), snow);
    fragColor = vec4(colour.rg, mistAt(flame.z), 1.0) * max(max(post, lantern), max(roof, snow));
}
