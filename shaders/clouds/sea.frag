// The sea far under the clouds, with their shadows and the glitter of the sun or the moon.
#include "air.glsl"

#stage vertex
#include "grid-point.glsl"

// The colours are smooth enough to be worked out at the vertices.
out vec3 heading, water, glitter, haze;

void main() {
    SkyLight sky = storedSky(lights);
    vec2 share = gridPoint();
    vec2 point = vec2((2.0 * share.x - 1.0) * screenCorner().x, mix(horizonHeight(), -screenCorner().y, share.y * share.y));
    heading = rayThrough(point);
    vec3 ray = normalize(heading), key = keyDirection();
    float clarity = exp(0.05 * (altitude + SEA_DEPTH) / min(ray.y, -1e-3));
    vec3 facet = normalize(key - ray + vec3(0.0, 0.12, 0.0));
    water = clarity * (0.2 * sky.zenith + 0.45 * bell(3.0 * ray.y) * skyDome(sky, normalize(ray * vec3(1.0, -1.0, 1.0) + vec3(0.0, 0.2, 0.0))));
    glitter = clarity * keyLight() * smoothstep(-0.02, 0.02, key.y) * 1.6 * bell(facet.xz * vec2(4.5, 2.2));
    haze = (1.0 - clarity) * (lowAir(sky, ray) + glare(ray));
    gl_Position = clipPosition(point);
}

#stage fragment
#include "grain.glsl"

in vec3 heading, water, glitter, haze;

void main() {
    vec2 place = heading.xz * (altitude + SEA_DEPTH) / (0.01 - heading.y) + vec2(0.0, 1.7 * ROWS_A_SECOND * now());
    vec2 sea = texture(streaks, 0.035 * place).gb;
    float sunlit = smoothstep(0.42, 0.58, sea.y);
    fragColor = vec4(grainy(haze + water * (0.6 + 0.5 * sea.x + 0.25 * sunlit) + glitter * (0.15 + sunlit) * 3.0 * sea.x * sea.x), 1.0);
}
