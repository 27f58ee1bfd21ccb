// Bakes the light in the cloud. See cloud.glsl.
#include "hash.glsl"
#include "nebula.glsl"
#include "volume-point.glsl"

const int BURIED_STARS = 10;

float distanceAt(vec3 point) { return textureLod(shape, squeezedPlace(point, REACH), 0.0).r; }

float transmittance(vec3 point, vec3 toLight, float span) {
    float depth = 0.0, last = 0.0;
    for (int index = 1; index <= SHADOW_STEPS * min(textureSize(shape, 0).x, 1); index++) {
        float share = float(index) / float(SHADOW_STEPS), along = span * share * share;
        depth += (along - last) * (1.0 - smoothstep(-0.25, 0.08, distanceAt(point + (along + 0.08) * toLight)));
        last = along;
    }
    // The second term stands for light that has been scattered many times.
    return 0.9 * exp(-7.0 * depth) + 0.1 * exp(-1.2 * depth);
}

// Newborn stars, which light the dust from inside.
float buriedLight(vec3 point) {
    float light = 0.0;
    for (int index = 0; index < BURIED_STARS; index++) {
        vec3 offset = point - (random3(seedKey() + uint(index + 50)) - 0.5) * vec3(7.0, 3.5, 3.0);
        float falloff = 1.0 / (1.0 + 5.0 * dot(offset, offset));
        light += 9.0 * falloff * falloff;
    }
    return light;
}

void main() {
    vec3 point = unsqueezedPoint(volumePoint(), REACH), toLight = normalize(cluster - point);
    float away = distanceAt(point), span = distance(cluster, point);
    float facing = (distanceAt(point + 0.12 * toLight) - away) / 0.12;
    float direct = power / (1.0 + span * span) * transmittance(point, toLight, min(span, 5.0));
    float openness = smoothstep(-0.5, 0.5, distanceAt(point + vec3(0.0, 0.2, 0.4)));
    fragColor = packCloud(Cloud(away, facing, direct / (1.0 + 0.25 * direct), openness + buriedLight(point)));
}
