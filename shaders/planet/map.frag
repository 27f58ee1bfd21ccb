// Paints the broad features once, on an equal-area map with the north pole in the middle. grain.frag adds the fine ones.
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
        float near = 1.0 / (1.0 + 22.0 * dot(away, away)), angle = 3.6 * sign(eye.y) * near * near;
        p = mix(dot(p, eye) * eye, p, cos(angle)) + cross(eye, p) * sin(angle);
    }
    return p;
}

void main() {
    vec2 disc = 2.0 * gl_FragCoord.xy / u_resolution - 1.0;
    float spread = min(dot(disc, disc), 0.9999);
    vec3 p = normalize(vec3(2.0 * disc * sqrt(1.0 - spread), 1.0 - 2.0 * spread).xzy);

    float height = layers(2.6 * p, 7, 0.58) - SEA_LEVEL - 0.24 * (oceans - 0.5);
    float cloud = layers(stirred(p) * vec3(3.2, 5.4, 3.2), 6, 0.66) - 0.485 + 0.26 * (clouds - 0.5);
    float coast = 0.3 + 0.7 * exp(-25.0 * abs(height));
    float settled = coast * smoothstep(0.36, 0.8, layers(19.0 * p, 4, 0.95)) * (1.0 - smoothstep(0.88, 0.97, abs(p.y)));
    float dryness = layers(3.3 * p + 9.0, 4, 0.6) + 0.9 * height + 0.05 - 0.25 * p.y * p.y;
    fragColor = vec4(0.5 + 2.5 * height, 0.5 + 2.0 * cloud, settled, smoothstep(0.4, 0.72, dryness));
}
