// Each electrode is a ribbed insulator, a rod and a ball, drawn as flat quads from the furthest to the nearest.
// Define IS_NEAR, to draw those on one side of the coil.
#include "metal.glsl"

#stage vertex
out vec3 point;
// From the part's middle, in metres.
out vec2 place;
// Its radius, half its straight length, and how deep its ribs are.
flat out vec3 shape;
flat out mat3 axes;

// The electrode that has this many behind it.
vec4 electrodeOfRank(int rank) {
    for (int index = 0; index < electrodes; index++) {
        int behind = 0;
        for (int other = 0; other < electrodes; other++)
            behind += int(other != index && depthOf(electrodeAt(other).xyz) > depthOf(electrodeAt(index).xyz));
        if (behind == rank) return electrodeAt(index);
    }
    return vec4(0.0);
}

void main() {
    setLens();
    passReflections();
    vec4 ball = electrodeOfRank(gl_InstanceID / 3);
    int part = gl_InstanceID % 3;
    shape = part == 0 ? vec3(0.028, 0.5 * ball.y, 0.0) : part == 1 ? vec3(0.13, 0.15, 0.22) : vec3(ball.w, 0.0, 0.0);
    vec3 middle = vec3(ball.x, part == 2 ? ball.y : shape.y + 0.02, ball.z), toEye = normalize(lens.eye - middle);
    vec3 right = normalize(vec3(toEye.z, 0.0, -toEye.x)), up = part == 2 ? cross(toEye, right) : vec3(0.0, 1.0, 0.0);
    axes = mat3(right, up, cross(right, up));
    place = quadCorner() * (shape.x + vec2(0.0, shape.y) + 0.02);
    point = middle + axes * vec3(place, 0.0);
    bool isNear = dot(ball.xz, lens.eye.xz) > 0.0;
    gl_Position = ball.w > 0.0 && isNear == IS_NEAR ? throughLens(point) : NOWHERE;
}

#stage fragment
in vec3 point;
in vec2 place;
flat in vec3 shape;
flat in mat3 axes;

void main() {
    float rib = 90.0 * place.y, radius = shape.x * (1.0 - shape.z * (0.5 + 0.5 * sin(rib)));
    vec2 away = vec2(place.x, place.y - clamp(place.y, -shape.y, shape.y)) / radius;
    float cover = clamp(0.5 + (1.0 - length(away)) * radius / fwidth(place.x), 0.0, 1.0);
    vec3 normal = axes * normalize(vec3(away + vec2(0.0, 3.0 * shape.z * cos(rib)), sqrt(max(1.0 - dot(away, away), 0.001))));
    // Reflections would sparkle on the thin parts and at the rim, so those get only a sheen.
    float polish = shape.y > 0.0 ? 0.0 : smoothstep(0.95, 0.7, dot(away, away));
    float lit = max(dot(normal, normalize(AMID_ARCS - point)), 0.0);
    vec3 light = arcLight * (0.012 + dot(away, away) * (0.05 + 0.1 * lit) + 0.22 * lit * lit * lit * lit);
    if (polish > 0.0) light = mix(light, 0.9 * reflection(point + radius * normal, normal), polish);
    fragColor = vec4((light + veil()) * cover * cover, cover);
}
