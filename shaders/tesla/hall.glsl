// The round hall, whose wall has a lamp in each bay. It is lit by those and by the arcs.

#stage vertex
#include "apparatus.glsl"

flat out vec3 arcLight, tipLight, lampLight;

void passLights() {
    float surge = 0.85 + 0.3 * noise(2.5 * now());
    arcLight = surge * (arcHue() + 0.07);
    tipLight = tipHue();
    lampLight = themed(mix(vec3(1.0, 0.42, 0.13), vec3(1.0), smoothstep(0.9, 1.0, min(arcHue().r, min(arcHue().g, arcHue().b)))), secondAccentHue());
}

#stage fragment
#include "constants.glsl"
#include "falloff.glsl"

const float HALL_RADIUS = 13.0, BAYS = 18.0, LAMP_HEIGHT = 2.9;

flat in vec3 arcLight, tipLight, lampLight;

// How far a ray from inside goes before it meets the wall.
float toWall(vec3 from, vec3 ray) {
    float level = max(dot(ray.xz, ray.xz), 1e-4), outward = dot(from.xz, ray.xz);
    return (sqrt(max(outward * outward + level * (HALL_RADIUS * HALL_RADIUS - dot(from.xz, from.xz)), 0.0)) - outward) / level;
}

// `blur` is in metres.
vec3 wallLight(vec3 point, float blur) {
    float turn = atan(point.z, point.x) / TAU;
    vec2 place = vec2((fract(BAYS * turn) - 0.5) * TAU * HALL_RADIUS / BAYS, point.y - LAMP_HEIGHT);
    vec4 stains = textureLod(mist, vec2(14.0 * turn, 0.06 * point.y), 0.0);
    float arch = length(vec2(place.x, max(place.y - 0.9, 0.0))) - 1.55;
    float recess = smoothstep(blur, -blur, arch), shade = mix(1.0 + 0.8 * bell(5.0 * arch), 0.25 + 0.45 * smoothstep(0.0, -0.9, arch), recess);
    float pool = recess * bell(place * vec2(1.0, 0.55) / (0.45 + 0.3 * max(-place.y, 0.0)));
    float lamp = bell(place * vec2(1.0, 1.0 / (1.0 + 3.0 * blur)) / (0.03 + 0.6 * blur)) * 0.022 / (0.01 + blur * blur);
    vec3 lit = arcLight * 0.0025 * shade * bell(0.2 * place.y) + 0.05 * lampLight * pool;
    return lit * 2.0 * stains.x + lampLight * lamp;
}
