// Paints the forest in every direction: rings of trees in lit haze, from far to near, and a clearing behind the eye.
#include "constants.glsl"
#include "falloff.glsl"
#include "forest.glsl"
#include "hash.glsl"
#include "rolled.glsl"

const int RINGS = 7;
// In metres.
const float EYE_HEIGHT = 1.3;

// The light that the haze scatters towards the eye, with shafts that fan out from the sun.
vec3 haze(vec3 ray) {
    vec3 aside = ray - sunWay();
    float away = length(aside), shafts = textureLod(mist, 0.22 * normalize(aside.xy + 1e-5), 0.0).z;
    float beams = mix(1.0, 0.35 + 1.5 * smoothstep(0.38, 0.68, shafts), smoothstep(0.02, 0.25, away));
    float glow = bell(2.6 * away) * (1.0 - smoothstep(0.1, 0.7, away)), shade = smoothstep(0.25, 0.8, away);
    return vec3(2.0 * glow * beams + 3.0 * bell(13.0 * away), 0.24 * bell(1.0 * away) * beams * smoothstep(0.05, 0.5, away), 0.14 * shade);
}

// Over the clearing there are lit clouds, and one of them is bright enough to glint on the body.
vec3 sky(vec3 ray, float clearing) {
    float fromGlint = distance(ray, normalize(vec3(0.55 * sign(sunWay().x), 0.78, 0.35)));
    float cloud = smoothstep(0.35, 0.7, textureLod(mist, 0.5 * ray.xz / (0.4 + abs(ray.y)), 0.0).w);
    vec3 open = vec3(0.15, 0.2, 0.4) + (1.2 + 1.6 * cloud) * bell(1.1 * fromGlint) + 30.0 * bell(13.0 * fromGlint);
    return smoothstep(0.1, 0.7, ray.y) * mix(vec3(0.1, 0.35, 0.55), open, clearing);
}

// Undergrowth, crossed by the long shadows of the trunks.
vec3 ground(vec3 ray, vec3 air) {
    float range = EYE_HEIGHT / max(-ray.y, 1e-3);
    vec2 point = ray.xz * range, sunward = normalize(sunWay().xz);
    vec4 tufts = textureLod(mist, 1.3 * ray.xz / (0.35 - min(ray.y, 0.0)), 0.0);
    float lanes = textureLod(mist, vec2(0.1 * dot(point, vec2(sunward.y, -sunward.x)), 0.006 * dot(point, sunward)), 0.0).x;
    float lit = smoothstep(0.5, 0.6, lanes + 0.3 * (tufts.x - 0.5)) * smoothstep(0.35, 0.75, tufts.y);
    vec3 light = vec3(1.0, 0.45, 0.0) * lit * bell(0.9 * distance(ray, sunWay())) + vec3(0.0, 0.05, 0.02) * tufts.z * tufts.z;
    return mix(light, air, 1.0 - exp(-range * range / (visibility * visibility)));
}

void main() {
    vec3 ray = forestRay(gl_FragCoord.xy / u_resolution), air = haze(ray);
    float blur = max(length(fwidth(ray)), 1e-4) * 0.7, level = length(ray.xz) + 1e-4;
    float lap = atan(ray.x, 1e-6 - ray.z) / TAU + 0.5, sunLap = atan(sunWay().x, -sunWay().z) / TAU + 0.5;
    float fromSun = distance(ray, sunWay()), clearing = smoothstep(-0.35, 0.35, ray.z + 0.45 * ray.y);

    vec3 light = mix(air + sky(ray, clearing), ground(ray, air), step(ray.y, 0.0));
    for (int ring = 0; ring < keepRolled(RINGS, mist); ring++) {
        float range = 42.0 * pow(0.7, float(ring)), height = EYE_HEIGHT + range * ray.y / level;
        float hazy = 1.0 - exp(-range * range / (visibility * visibility)), count = floor(10.0 + 2.0 * range);

        float cell = floor(lap * count);
        vec4 chance = random4(seedKey() + uint(ring * 256) + uint(cell));
        vec4 bark = textureLod(mist, vec2(lap * count, 0.012 * height) + chance.zw, 0.0);
        float middle = cell + 0.3 + 0.4 * chance.x, metres = TAU * range / count;
        float sway = (chance.z - 0.5) * 0.09 * min(height, 14.0) + 0.08 * sin(0.5 * min(height, 30.0) + 20.0 * chance.w);
        float across = (lap * count - middle) * metres - sway;
        float radius = (0.08 + 0.24 * chance.y * chance.y) * (1.0 + 0.7 * bell(1.3 * height) - height / (12.0 + 0.25 * range)) * (0.85 + 0.3 * bark.x);
        // No trunk hides the sun, and none is near in the clearing.
        float stands = step(0.012 + 0.5 / range, TAU * abs(middle / count - sunLap)) * step(abs(middle / count - 0.5), 0.17 + 0.018 * range);
        float trunk = stands * clamp((radius - abs(across)) * level / (blur * range) + 0.5, 0.0, 1.0) * smoothstep(0.0, 0.25, height + 0.5 * bark.y - 0.25);
        float rim = smoothstep(0.3, 1.0, across * sign(sunLap - lap) / max(radius, 0.01)) * bark.z * bark.z;
        light = mix(light, hazy * air + vec3(0.9 * rim * bell(1.2 * fromSun), 0.005 + 0.04 * rim, 0.006), trunk);

        vec2 place = ray.xz / (1.02 + ray.y) * (0.5 + 0.05 * range) + 0.37 * float(ring);
        vec4 boughs = textureLod(mist, place, 0.0), leaves = textureLod(mist, 5.3 * place, 0.0);
#if FINE_LEAVES
        leaves += 0.45 * (textureLod(mist, 17.0 * place, 0.0) - 0.5);
#endif
        float crown = 0.185 * smoothstep(0.5, 3.0 + 0.2 * range, height) * (1.0 - smoothstep(1.0, 1.7, height / (12.0 + 0.25 * range)));
        float shrubs = 0.27 * bell(1.1 * height - 0.2) * step(-0.6, height);
        float density = 0.45 * boughs.x + 0.55 * leaves.x + crown + shrubs - 0.72 - 0.3 * bell(14.0 * fromSun) - clearing * 0.7 / range;
        // A lit leaf glows, most of all a thin one at the edge of a bough.
        float shine = smoothstep(0.42, 0.64, 0.65 * leaves.y + 0.35 * boughs.y - 1.2 * density) * bell(0.9 * fromSun);
        light = mix(light, hazy * air * vec3(0.8, 1.0, 0.8) + vec3(1.2 * shine * shine * bell(1.4 * fromSun), 0.012 + 0.3 * shine, 0.005), smoothstep(0.0, 0.018, density));
    }
    light += vec3(30.0, 8.0, 8.0) * bell(45.0 * fromSun) + 0.012 * air;
    fragColor = vec4(packLight(light), 1.0);
}
