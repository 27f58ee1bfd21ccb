// Paints the map once: land, clouds and city lights.
#include "constants.glsl"
#include "noise.glsl"

const float SEA_LEVEL = 0.52;
const int STORMS = 18;

float layers(vec3 p, int octaves, float roughness) {
    const mat3 NEXT_OCTAVE = 2.1 * mat3(0.6, 0.64, 0.48, -0.8, 0.48, 0.36, 0.0, -0.6, 0.8);
    float sum = 0.0, total = 0.0, weight = 1.0;
    p += 60.0 * u_seed;
    for (int octave = 0; octave < octaves; octave++) {
        sum += weight * noise(p);
        total += weight;
        weight *= roughness;
        p = NEXT_OCTAVE * p;
    }
    return sum / total;
}

// Winds the sphere up round each storm.
vec3 stirred(vec3 p) {
    for (int storm = 0; storm < STORMS; storm++) {
        vec3 eye = normalize(random3(uint(storm) + seedKey()) - 0.499), away = p - eye;
        float near = 1.0 / (1.0 + 16.0 * dot(away, away)), angle = 3.4 * sign(eye.y) * near * near;
        p = mix(dot(p, eye) * eye, p, cos(angle)) + cross(eye, p) * sin(angle);
    }
    return p;
}

float cloudAt(vec3 p) {
    vec3 air = stirred(p);
    float fronts = layers(air * vec3(2.6, 4.6, 2.6), 6, 0.62), puffs = layers(34.0 * mix(p, air, 0.3), 4, 0.75);
    return smoothstep(0.45, 0.7, 0.8 * fronts + 0.2 * puffs + 0.26 * (clouds - 0.5));
}

void main() {
    vec2 angles = (gl_FragCoord.xy / u_resolution - 0.5) * vec2(TAU, PI);
    vec3 p = vec3(cos(angles.y) * sin(angles.x), sin(angles.y), cos(angles.y) * cos(angles.x));
    float height = layers(1.9 * p, 8, 0.56) - SEA_LEVEL - 0.24 * (oceans - 0.5), cloud = cloudAt(p);

    float coast = smoothstep(0.0, 0.004, height) * (0.22 + 0.78 * exp(-30.0 * abs(height)));
    float settled = coast * smoothstep(0.42, 0.78, layers(17.0 * p, 4, 0.95)) * (1.0 - smoothstep(0.75, 0.9, abs(p.y)));
    float roads = exp(-22.0 * abs(layers(42.0 * p, 2, 0.5) - 0.5)), speck = random(cellKey(ivec2(gl_FragCoord.xy)));
    float cities = settled * (0.15 + roads) * (0.1 + 1.3 * pow(speck, 7.0)) + settled * settled * settled * 1.5;

    float relief = dFdx(0.4 * cloud + 9.0 * max(height, 0.0) * (1.0 - cloud));
    fragColor = vec4(0.5 + 2.0 * height, cloud, sqrt(cities), 0.5 + relief);
}
