// What stands between the lamp and each place on the floor and the wall, as the camera sees those places.
// Red counts cool films, green warm ones, and blue the tubes and the visitor. All are drawn for the floor and then for the wall.

#stage vertex
#include "parts.glsl"

const int CASTERS = FACES + EDGES + 1;

out vec2 within;
flat out vec3 depth;
// 0 for a film, 1 for a tube and 2 for the visitor, whose shadow has a round end.
flat out float kind;

// The projection from the lamp is left in homogeneous form, so a shadow may run to infinity. The near plane
// cuts it off where the floor meets the wall.
vec4 shadowOf(vec3 point, bool onWall) {
    float weight = onWall ? point.z / WALL : point.y / FLOOR;
    vec3 seen = (point - weight * lens.eye) * lens.axes;
    float margin = onWall ? point.y - weight * FLOOR : point.z - weight * WALL;
    return vec4(clipPosition(lens.power * seen.xy).xy, 0.001 * margin - seen.z, seen.z);
}

vec3 onRod(vec3 from, vec3 to, float radius) {
    return (quadCorner().x < 0.0 ? from : to) + quadCorner().y * radius * normalize(cross(from, to) + 1e-6);
}

void main() {
    aim();
    int caster = gl_InstanceID % CASTERS;
    within = quadCorner();
    kind = float(caster >= FACES);
    depth = vec3(0.0, 0.0, 0.45);
    vec3 point;
    if (caster < FACES) {
        point = corner(faceCorner(caster, within)).xyz;
        // A film fades as the lamp passes through it, or half the hall would change at once.
        float clearance = smoothstep(0.05, 0.7, abs(dot(point, faceNormal(caster))));
        depth = min(films, 1.5) * clearance * (isWarm(caster) ? vec3(0.0, 0.5, 0.0) : vec3(0.05 + 0.1 * float(caster % 3), 0.0, 0.02));
    } else if (caster < FACES + EDGES) {
        point = onRod(corner(edgeEnd(caster - FACES, 0)).xyz, corner(edgeEnd(caster - FACES, 1)).xyz, 0.008 + tubeRadius(0.0));
    } else {
        point = onRod(vec3(visitor.x, FLOOR, visitor.y), vec3(visitor.x, FLOOR + VISITOR_HEIGHT, visitor.y), 0.19);
        kind = 2.0;
    }
    gl_Position = shadowOf(point, gl_InstanceID >= CASTERS);
}

#stage fragment
#include "falloff.glsl"
#include "view.glsl"

in vec2 within;
flat in vec3 depth;
flat in float kind;

void main() {
    float end = kind > 1.5 ? smoothstep(0.3, 1.0, within.x) : 0.0, inside = max(1.0 - within.y * within.y - end, 0.0);
    // A film sags like a lens, and gathers the light into curved bands.
    vec2 window = 1.0 - within * within, bent = within + 0.16 * sin(3.5 * within.yx + 0.3 * now() + 40.0 * depth.x);
    float band = sin(11.0 * dot(bent, bent) + 6.0 * bent.x * bent.y - 0.4 * now()), gathered = 0.25 + 0.35 * window.x * window.y + 0.85 * bell(2.0 * band);
    fragColor = vec4(depth * mix(gathered, inside * inside, min(kind, 1.0)), 0.0);
}
