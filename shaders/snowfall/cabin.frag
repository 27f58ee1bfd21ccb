// A log cabin under deep snow, with its windows lit. It is raymarched in its own axes, with the gable towards -z.
#include "glade.glsl"

#stage vertex
out vec2 place;

void main() {
    place = project(cabin() + vec3(3.2 * quadCorner().x, 1.7 + 2.4 * quadCorner().y, 0.0));
    gl_Position = hasCabin() ? paintPosition(place) : vec4(0.0);
}

#stage fragment
#include "band.glsl"
#include "noise.glsl"
#include "rotate.glsl"

const vec2 WALLS = vec2(1.3, 1.5);
const float RIDGE = 2.55, PITCH = 0.72, LOG = 0.17;

in vec2 place;

float box(vec3 p, vec3 size) { return length(max(abs(p) - size, 0.0)); }
float aboveRoof(vec3 p) { return 0.8 * (p.y - RIDGE + PITCH * length(vec2(p.x, 0.15))); }

float snowGap(vec3 p) {
    float roof = box(vec3(p.x, aboveRoof(p) - 0.16, p.z), vec3(WALLS.x + 0.25, 0.02, WALLS.y + 0.2)) - 0.1 - 0.07 * noise(2.0 * p.xz);
    float cap = box(p - vec3(0.6, 3.05, 0.3), vec3(0.12, 0.0, 0.12)) - 0.08;
    return min(roof, cap);
}

float woodGap(vec3 p) {
    float logs = 0.045 * sqrt(abs(sin(3.1416 * p.y / LOG))) * step(0.31, max(abs(min(abs(p.x), abs(p.z)) - 0.62) + 0.05, abs(p.y - 0.92)));
    float walls = max(box(p, vec3(WALLS.x, 9.0, WALLS.y)) - logs, aboveRoof(p));
    float eaves = box(vec3(p.x, aboveRoof(p), p.z), vec3(WALLS.x + 0.28, 0.04, WALLS.y + 0.24));
    return min(min(walls, eaves), box(p - vec3(0.6, 2.6, 0.3), vec3(0.15, 0.42, 0.15)));
}

float gapAt(vec3 p) { return min(snowGap(p), woodGap(p)); }

// A window of four panes, from its middle.
float panes(vec2 p, vec2 size, float blur) { return boxCover(abs(p) - 0.5 * size - 0.018, 0.5 * size, vec2(blur)); }

void main() {
    mat2 turn = rotate(0.62 * lampSide());
    vec3 eye = vec3(0.0, eye_height, 0.0) - cabin(), ray = normalize(vec3(place.x, place.y - horizon(), lens()));
    eye.xz *= turn;
    ray.xz *= turn;
    float blur = paintPixel() * cabin_depth / lens(), travelled = cabin_depth - 4.0, closest = 9.0;
    vec3 p = eye;
    for (int i = 0; i < 70 && closest > 0.002 && travelled < length(eye) + 3.0; i++) {
        float gap = gapAt(eye + ray * travelled);
        if (gap < closest) p = eye + ray * travelled;
        closest = min(closest, gap);
        travelled += 0.8 * gap;
    }
    const vec2 NUDGE = vec2(0.02, 0.0);
    vec3 normal = normalize(vec3(gapAt(p + NUDGE.xyy), gapAt(p + NUDGE.yxy), gapAt(p + NUDGE.yyx)) - gapAt(p) + 1e-6);

    bool isGable = abs(p.z) - WALLS.y > abs(p.x) - WALLS.x;
    vec2 fromWindow = vec2(abs(isGable ? p.x : p.z) - 0.62, p.y - 0.92);
    float glass = panes(fromWindow, vec2(0.19, 0.24), blur) + (isGable ? panes(p.xy - vec2(0.0, 1.8), vec2(0.11), blur) : 0.0);
    vec4 wood = paint(cabin_depth, (0.6 + 0.4 * normal.y) * vec2(0.035, 0.012 + 0.1 / (1.0 + 9.0 * dot(fromWindow, fromWindow))));
    wood.g = mix(wood.g, 0.8 + 0.06 * noise(5.0 * p.xy), glass);
    vec4 snow = paint(cabin_depth, vec2(0.3 + 0.55 * normal.y * (0.7 + 0.5 * noise(3.0 * p.xz)), 0.02));
    float drifted = smoothstep(-0.03, 0.03, p.y - 0.3 * noise(1.3 * p.xz + 0.5));
    fragColor = (snowGap(p) < woodGap(p) ? snow : wood) * drifted * clamp(1.0 - closest / blur, 0.0, 1.0);
}
