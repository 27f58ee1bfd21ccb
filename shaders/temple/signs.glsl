// Signs in the manner of hieroglyphs, as distances. Each fits between -1 and 1.
#include "hash.glsl"

float stroke(vec2 p, vec2 from, vec2 to) {
    vec2 along = to - from;
    return length(p - from - along * clamp(dot(p - from, along) / dot(along, along), 0.0, 1.0)) - 0.08;
}

float oval(vec2 p, vec2 size) { return (length(p / size) - 1.0) * min(size.x, size.y); }

float ankh(vec2 p) {
    float loop = abs(oval(p - vec2(0.0, 0.52), vec2(0.27, 0.38))) - 0.08;
    return min(loop, min(stroke(p, vec2(0.0, 0.1), vec2(0.0, -0.9)), stroke(p, vec2(-0.5, 0.05), vec2(0.5, 0.05))));
}

float bird(vec2 p) {
    float body = min(oval(vec2(p.x + p.y, p.y - p.x) * 0.707, vec2(0.68, 0.26)), length(p - vec2(0.42, 0.66)) - 0.21);
    float legs = min(stroke(p, vec2(0.1, 0.0), vec2(0.1, -0.85)), stroke(p, vec2(-0.1, -0.85), vec2(0.5, -0.85)));
    return min(min(body, legs), min(stroke(p, vec2(0.5, 0.66), vec2(0.78, 0.58)), stroke(p, vec2(0.0), vec2(-0.8, -0.7))));
}

float reeds(vec2 p) {
    p.x = mod(clamp(p.x, -0.79, 0.79), 0.8) - 0.3;
    return min(max(oval(p - vec2(0.0, 0.2), vec2(0.33, 0.75)), -p.x), stroke(p, vec2(0.0, 0.6), vec2(0.0, -0.9)));
}

// These are half as tall, and come in pairs.
float flatSign(vec2 p, float pick) {
    if (pick < 0.25) return max(0.6 * abs(p.y - 0.5 * abs(fract(2.2 * p.x) - 0.5) + 0.12) - 0.06, abs(p.x) - 0.85);
    if (pick < 0.5) return min(abs(length(vec2(p.x, abs(p.y) + 0.95)) - 1.25) - 0.06 + max(abs(p.x) - 0.8, 0.0), length(p) - 0.17);
    if (pick < 0.75) return max(oval(p - vec2(0.0, 0.22), vec2(0.8, 0.52)), p.y - 0.22);
    return min(length(p - vec2(0.45, 0.0)) - 0.3, max(length(p + vec2(0.45, 0.25)) - 0.42, -0.25 - p.y));
}

float signGap(vec2 p, uint key) {
    vec4 dice = random4(key);
    if (dice.x < 0.14) return ankh(p);
    if (dice.x < 0.38) return bird(p);
    if (dice.x < 0.5) return reeds(p);
    return flatSign(vec2(p.x, p.y - 0.5 * sign(p.y)), p.y > 0.0 ? dice.y : dice.z);
}
