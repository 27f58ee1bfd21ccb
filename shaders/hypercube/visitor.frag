// Someone in a long coat, who gives the scale, and their reflection.

#stage vertex
#include "tesseract.glsl"

// In their own height, from between their feet.
out vec2 place;
flat out float blur, isReflection;
flat out vec3 rim;

void main() {
    aim();
    place = vec2(0.22, 0.53) * quadCorner() + vec2(0.0, 0.51);
    isReflection = float(gl_InstanceID == 0);
    vec3 foot = vec3(visitor.x, FLOOR, visitor.y);
    vec3 point = foot + VISITOR_HEIGHT * (lens.axes[0] * place.x * -sign(visitor.x) + vec3(0.0, place.y * (1.0 - 2.0 * isReflection), 0.0));
    blur = length(blurAt(depthOf(foot))) / VISITOR_HEIGHT;
    rim = shade(0.8);
    gl_Position = throughLens(point);
}

#stage fragment
#include "covering.glsl"
#include "view.glsl"

in vec2 place;
flat in float blur, isReflection;
flat in vec3 rim;

// A limb that tapers between two points, whose z is the radius there.
float limb(vec2 p, vec3 from, vec3 to) {
    vec3 nearest = mix(from, to, clamp(dot(p - from.xy, (to - from).xy) / dot((to - from).xy, (to - from).xy), 0.0, 1.0));
    return distance(p, nearest.xy) - nearest.z;
}

float outside(vec2 p) {
    p.x += 0.008 * p.y * sin(0.4 * now());
    vec2 folded = vec2(abs(p.x), p.y);
    float head = min(limb(p, vec3(0.0, 0.945, 0.05), vec3(0.008, 0.915, 0.042)), limb(p, vec3(0.0, 0.9, 0.026), vec3(0.0, 0.83, 0.04)));
    float coat = max(limb(p, vec3(0.0, 0.75, 0.085), vec3(0.0, 0.33, 0.112)), 0.33 - p.y + 0.08 * p.x);
    float shoulder = limb(folded, vec3(0.0, 0.825, 0.03), vec3(0.085, 0.79, 0.034));
    float arm = min(limb(folded, vec3(0.088, 0.785, 0.034), vec3(0.118, 0.63, 0.03)), limb(folded, vec3(0.118, 0.63, 0.03), vec3(0.085, 0.5, 0.025)));
    float legs = min(limb(p, vec3(-0.04, 0.4, 0.042), vec3(-0.045, 0.02, 0.022)), limb(p, vec3(0.04, 0.4, 0.042), vec3(0.07, 0.025, 0.022)));
    return min(min(head, coat), min(min(shoulder, arm), legs));
}

void main() {
    float away = outside(place), soft = blur + 0.05 * isReflection * max(place.y, 0.0);
    float lit = smoothstep(-0.016, 0.0, away) * smoothstep(-0.03, 0.12, place.x + 0.3 * max(place.y - 0.7, 0.0)) * max(place.y, 0.0);
    float cover = (1.0 - smoothstep(-soft, soft, away)) * mix(1.0, 0.7 - 0.5 * place.y, isReflection);
    fragColor = covering(rim * (0.002 + 0.3 * lit * (1.0 - isReflection)), cover);
}
