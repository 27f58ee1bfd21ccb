// The planet and its air, lit by the sun.
#include "orbit.glsl"

#stage vertex
#include "hue.glsl"

const float AIR_REACH = 1.09;

out vec2 disc;
flat out mat3 frame;
flat out vec3 sun, air, growth;

void main() {
    frame = tilt();
    sun = toSun();
    air = mix(hue(0.03), vec3(0.12, 0.34, 1.0), 0.7);
    growth = mix(hue(0.4), vec3(0.6, 0.7, 0.15), 0.65);
    disc = AIR_REACH * quadCorner();
    gl_Position = clipPosition(planetCentre() + planetSize() * disc);
}

#stage fragment
#include "constants.glsl"
#include "finish.glsl"

const float DAY = 260.0; // seconds
const vec3 DESERT = vec3(0.3, 0.19, 0.08), DUSK = vec3(1.0, 0.42, 0.14), SODIUM = vec3(1.0, 0.55, 0.18);

in vec2 disc;
flat in mat3 frame;
flat in vec3 sun, air, growth;

vec3 surfaceLight(vec3 normal) {
    vec3 p = normal * frame;
    vec2 uv = vec2(atan(p.x, p.z + 1e-6) / TAU - fract(now() / DAY), 0.5 + asin(clamp(p.y, -1.0, 1.0)) / PI);
    vec4 world = texture(map, uv);
    float land = smoothstep(0.494, 0.506, world.r), cloud = world.g, shoal = smoothstep(0.42, 0.51, world.r);
    vec3 sea = air * 0.03 + shoal * shoal * 0.05 * (air + 0.5 * growth);
    vec3 colour = mix(sea, mix(0.09 * growth, DESERT, smoothstep(0.53, 0.8, world.r)), land);
    colour = mix(colour, vec3(1.0), cloud);

    float noon = dot(normal, sun), dawn = max(noon + 0.16, 0.0);
    float lit = dawn * dawn / (dawn + 0.2) * max(1.0 + 3.0 * (world.a - 0.5), 0.0);
    vec3 sunlight = mix(DUSK, vec3(1.0), smoothstep(-0.1, 0.22, noon));
    float glint = max(1.0 - 9.0 * (1.0 - dot(normal, normalize(sun + vec3(0.0, 0.0, 1.0)))), 0.0);
    glint *= glint * glint;
    colour += glint * glint * (1.0 - land) * vec3(0.3, 0.24, 0.16);

    float night = 1.0 - smoothstep(-0.15, 0.1, noon);
    float cities = 2.8 * city_lights * night * world.b * world.b * (1.0 - 0.9 * cloud);
    return colour * (2.3 * lit * sunlight + 0.026 * air) + cities * SODIUM;
}

void main() {
    float radius = length(disc), facing = sqrt(max(1.0 - radius * radius, 0.0));
    vec3 normal = vec3(disc, facing) / max(radius, 1.0);
    float cover = clamp(0.5 + (1.0 - radius) * planetSize() / pixelSize(), 0.0, 1.0);

    // The eye looks through the most air at the limb.
    float above = max(radius - 1.0, 0.0), thinning = 1.0 / (1.0 + 3500.0 * above * above), slant = 1.0 - facing;
    float depth = (0.08 + slant * slant * slant) * thinning * (0.12 + 0.88 * thinning) * max(1.0 - above / 0.09, 0.0);
    float day = smoothstep(-0.3, 0.55, dot(normal, sun));
    vec3 scattered = depth * air * (0.04 + 1.9 * day * day);
    fragColor = vec4(finish(cover * surfaceLight(normal) * (1.0 - 0.6 * depth) + scattered).rgb, cover);
}
