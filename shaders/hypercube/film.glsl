// A soap film on each face. Define DRAWN first: ITSELF, its REFLECTION in the floor, or the light that it has THROWN there.

#define ITSELF 0
#define REFLECTION 1
#define THROWN 2

#stage vertex
#include "grid-point.glsl"
#include "hash.glsl"
#include "parts.glsl"

out vec2 within, swirlPlace;
// In waves of green light, before the swirls.
out float path;
out float strength;
flat out mat3 primaries;

// How bright the surroundings are that the film mirrors: gaps in the leaves, overhead and to either side.
float skyAlong(vec3 ray) {
    vec3 gaps = ray * lens.axes * mat3(0.0, 0.92, 0.4, 0.8, 0.35, -0.48, -0.85, 0.1, 0.5);
    return 0.025 + dot(smoothstep(0.72, 1.0, gaps), vec3(1.1, 1.3, 0.8));
}

void main() {
    aim();
    int face = gl_InstanceID;
    vec2 share = gridPoint();
    within = 2.0 * share - 1.0;
    vec3 a = corner(faceCorner(face, vec2(-1.0))).xyz, b = corner(faceCorner(face, vec2(1.0, -1.0))).xyz;
    vec3 c = corner(faceCorner(face, vec2(-1.0, 1.0))).xyz, d = corner(faceCorner(face, vec2(1.0))).xyz;
    vec3 point = mix(mix(a, b, share.x), mix(c, d, share.x), share.y), flatNormal = normalize(cross(d - a, c - b) + 1e-6);
    vec4 chance = random4(seedKey() + uint(face));

    // It bulges in the breeze, and drains so that it is thinnest at the top.
    vec3 normal = normalize(flatNormal + (0.3 + 0.1 * sin(0.3 * now() + 9.0 * chance.x)) * (point - 0.25 * (a + b + c + d)));
    vec3 ray = normalize((DRAWN == REFLECTION ? inFloor(point) : point) - lens.eye);
    if (DRAWN == REFLECTION) ray.y = -ray.y;
    float facing = abs(dot(ray, normal));
    path = (0.6 + 0.5 * chance.z - 0.2 * point.y) * (0.75 + 0.25 * facing);
    swirlPlace = chance.xy + 0.24 * within + 0.03 * sin(2.0 * within.yx + 0.21 * now() + 9.0 * chance.zw) + 0.008 * now() * (chance.wz - 0.5);
    primaries = filmHues();
    float backlit = backlight(project(point).point);
    strength = films * (skyAlong(reflect(ray, normal)) + 0.07 * backlit * backlit) * (0.35 + 0.8 * (1.0 - facing) * (1.0 - facing));

#if DRAWN == REFLECTION
    strength *= 0.35 / (1.0 + 1.0 * (point.y - FLOOR) * (point.y - FLOOR));
    point = inFloor(point);
#elif DRAWN == THROWN
    vec3 sunlight = normalize(vec3(-0.95 * sign(sun.x), -0.8, -0.12));
    strength = films * 0.6 * abs(dot(sunlight, flatNormal)) / (1.0 + 0.3 * (point.y - FLOOR));
    path = 0.62 + 0.8 * chance.z;
    primaries[2] *= 0.6;
    point += sunlight * (FLOOR - point.y) / sunlight.y;
#endif
    gl_Position = throughLens(point);
}

#stage fragment
in vec2 within, swirlPlace;
in float path;
in float strength;
flat in mat3 primaries;

// The share of red, green and blue that a film reflects, as the light from its two sides interferes.
vec3 interference(float waves) {
    vec3 phase = abs(2.0 * fract(waves * vec3(0.82, 1.0, 1.22) + 0.5) - 1.0);
    vec3 share = phase * phase * (3.0 - 2.0 * phase);
    return share * (0.3 + 0.7 * share);
}

void main() {
    vec2 swirl = textureLod(swirls, swirlPlace, 0.0).xy, window = 1.0 - within * within;
#if DRAWN == THROWN
    // The film gathers the light into bright folds.
    float fold = 9.0 * (swirl.y - 0.5), gathered = window.x * window.y * window.x * window.y * (0.5 + 1.6 / (1.0 + fold * fold));
    fragColor = vec4(primaries * interference(path + 0.3 * swirl.x) * strength * gathered, 0.0);
#else
    // It is thicker by the wires.
    float border = 1.0 - window.x * window.y;
    border *= border * border;
    fragColor = vec4(primaries * interference(path + 0.75 * swirl.x + 0.25 * swirl.y + 0.5 * border * border) * strength * (0.7 + 1.0 * swirl.y + 0.5 * border) * (1.0 + 1.1 * strength), min(0.1 * films + 0.5 * strength, 0.5));
#endif
}
