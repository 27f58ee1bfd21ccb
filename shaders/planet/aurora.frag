// Upright rays that stand in two wavering rings round the pole.

#stage vertex
#include "constants.glsl"
#include "hue.glsl"
#include "noise.glsl"
#include "orbit.glsl"

const float RAYS = 280.0; // in each ring

out vec2 local;
out vec3 position;
flat out vec3 hem, crown;

void main() {
    float ring = float(gl_InstanceID % 2), bearing = TAU * float(gl_InstanceID / 2) / RAYS;
    vec2 compass = vec2(cos(bearing), sin(bearing));
    float time = 0.1 * now() + 7.0 * ring + 30.0 * u_seed;
    float wave = noise(vec3(1.8 * compass, 0.6 * time)) + 0.3 * noise(vec3(6.0 * compass, 1.5 * time));
    vec2 oval = rotate(0.07 * sin(9.0 * bearing + 2.0 * time)) * compass * (0.3 + 0.07 * ring + 0.17 * wave);
    vec3 up = tilt() * vec3(oval.x, sqrt(1.0 - dot(oval, oval)), oval.y);

    float shimmer = noise(vec3(21.0 * compass, 5.0 * time)), surge = noise(vec3(2.5 * compass + 9.0, 1.3 * time));
    float night = 1.0 - 0.95 * smoothstep(-0.15, 0.35, dot(up, toSun()));
    float strength = aurora * night * (0.16 + surge * surge) * (0.4 + shimmer) * (0.45 - 0.15 * ring);
    hem = strength * hue(0.31) * vec3(1.0, 1.0, 0.7) + 0.08 * strength;
    crown = strength * hue(0.82);

    local = vec2(quadCorner().x, 0.5 + 0.5 * quadCorner().y);
    position = up * (1.005 + local.y * (0.12 + 0.14 * shimmer));
    position.xy += 0.017 * local.x * normalize(vec2(up.y, -up.x));
    gl_Position = clipPosition(planetCentre() + planetSize() * position.xy);
}

#stage fragment
in vec2 local;
in vec3 position;
flat in vec3 hem, crown;

void main() {
    float across = 1.0 - local.x * local.x, left = 1.0 - local.y;
    float seen = position.z > 0.0 ? 1.0 : smoothstep(0.99, 1.02, dot(position.xy, position.xy));
    vec3 light = hem * left * left * left + crown * 1.2 * local.y * left * left;
    fragColor = vec4(light * across * across * smoothstep(0.0, 0.14, local.y) * seen, 0.0);
}
