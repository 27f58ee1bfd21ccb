// Drops that fall from the top of each jet, and arcs of them that cross in front. Each is a streak, as a camera sees it.

#stage vertex
#include "fountain.glsl"

out vec2 place;
flat out vec3 light;

const vec2 CORNERS[3] = vec2[](vec2(-1.0, -1.5), vec2(-1.0, 1.5), vec2(2.0, 0.0));
const float SHUTTER = 0.045;  // of a drop's flight

vec3 falling(Jet jet, vec4 chance, float age) {
    float top = jet.sprayHeight * (0.75 + 0.3 * chance.x), flight = 1.25 * age - 0.25, y = top * (1.0 - flight * flight);
    vec2 aside = (chance.yz - 0.5) * bar_width * (0.03 + age * (0.1 + 0.16 * top));
    return jet.foot + vec3(aside.x + lean(top) * (1.0 + 2.0 * age), y, aside.y);
}

vec3 arching(Jet jet, vec4 chance, float age, float side) {
    vec3 spread = (chance.xyz - 0.5) * 0.035 * age;
    return jet.foot + vec3(side * 0.55 * age, (0.55 + 0.6 * jet.meanHeight) * age * (1.0 - age), 0.25 + 0.3 * age) + spread;
}

void main() {
    aimLens(0.0);
    int drop = gl_VertexID / 3, turn = drop / BANDS, band = drop % BANDS;
    bool isArc = turn % 5 < 2;
    Jet jet = jetOf(isArc ? band / 3 * 3 + 1 : band);
    vec4 chance = random4(uint(drop));
    float age = fract(random(uint(drop) + 77777u) + 0.4 * now()), side = band / 3 * 3 < BANDS / 2 ? 1.0 : -1.0;
    vec3 point = isArc ? arching(jet, chance, age, side) : falling(jet, chance, age);
    Projected seen = project(point);
    vec2 stride = project(isArc ? arching(jet, chance, age + SHUTTER, side) : falling(jet, chance, age + 0.6 * SHUTTER)).point - seen.point;

    float radius = DROP_RADIUS * seen.scale, spread = length(vec2(radius, 0.9 * pixelSize()));
    vec2 heading = normalize(stride + 1e-6);
    place = CORNERS[gl_VertexID % 3];
    light = (jet.lamp + 0.12) * sparks * (isArc ? 1.3 : 0.3 + 2.5 * chance.w * chance.w * chance.w) * radius / spread * smoothstep(0.0, 0.1, min(age, 1.0 - age));
    vec2 offset = -place.x * heading * (0.5 * length(stride) + spread) + place.y * spread * vec2(-heading.y, heading.x);
    gl_Position = depthOf(point) > 0.4 && sparks > 0.0 ? clipPosition(seen.point + offset) : NOWHERE;
}

#stage fragment
in vec2 place;
flat in vec3 light;

void main() {
    float inside = max(1.0 - dot(place, place) * 1.2, 0.0);
    fragColor = vec4(light * inside * inside, 0.0);
}
