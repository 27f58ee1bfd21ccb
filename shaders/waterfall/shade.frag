// Lights the solids, with shadows found by looking round each texel. Red is the sky's light and green the sun's, as
// square roots. Blue is 0 for sky and pool, a quarter for rock and 1 for moss. Alpha is the range.
#include "gorge.glsl"

const int SHADOW_STEPS = AO_TAPS;

float rangeAt(vec2 point) {
    float range = textureLod(ranges, paintUv(point), 0.0).r;
    return range > 0.0 ? range : FARTHEST;
}

float openness(vec2 point, vec3 world, vec3 normal, float jitter) {
    float hidden = 0.0, range = eye.z - world.z;
    for (int tap = 0; tap < AO_TAPS; tap++) {
        float share = (float(tap) + jitter) / float(AO_TAPS), angle = 2.4 * float(tap) + 40.0 * jitter;
        float reach = 0.004 + 0.2 * share * share;
        vec2 near = point + reach * vec2(cos(angle), sin(angle));
        vec3 away = unproject(near, rangeAt(near)) - world;
        float gap = length(away) + 1e-4;
        hidden += smoothstep(0.05, 0.6, dot(away, normalize(normal + vec3(0.0, 0.5, 0.4))) / gap) / (1.0 + 0.06 * gap);
    }
    return pow(1.0 - hidden / float(AO_TAPS), 2.2);
}

float sunlit(vec3 world, float jitter) {
    float light = throughTrees(world);
    for (int tap = 0; tap < SHADOW_STEPS; tap++) {
        float share = (float(tap) + jitter) / float(SHADOW_STEPS), reach = 0.15 + 6.0 * share * share;
        vec3 point = world + reach * towardsLight();
        float behind = eye.z - point.z - rangeAt(project(point));
        if (behind < 1.0 + reach) light *= 1.0 - smoothstep(0.05, 0.4, behind);
    }
    return light;
}

void main() {
    vec2 point = paintPoint(gl_FragCoord.xy);
    vec4 solid = texelFetch(surface, ivec2(gl_FragCoord.xy), 0);
    float range = rangeAt(point), jitter = random(cellKey(ivec2(gl_FragCoord.xy)));
    if (range == FARTHEST) {
        fragColor = vec4(0.0, 0.0, 0.0, poolRange(point.y) / FARTHEST);
        return;
    }
    vec3 world = unproject(point, range), normal = vec3(2.0 * solid.xy - 1.0, 0.0);
    normal.z = sqrt(max(1.0 - dot(normal, normal), 0.0));
    float open = openness(point, world, normal, jitter);
    // The gorge is darker away from the river, and deep down.
    float deep = mix(0.3, 1.0, 1.0 / (1.0 + dot(world.xz, world.xz) / 350.0));
    float sky = open * deep * (0.5 + 0.5 * normal.y);
    float wet = (1.0 - solid.b) * 0.5 * pow(max(dot(normal, normalize(towardsLight() + vec3(0.0, 0.0, 1.0))), 0.0), 30.0);
    float sun = (sunlit(world + 0.1 * normal, jitter) + 0.1 * open * deep) * (solid.a * max(0.2 * solid.b + 0.8 * dot(normal, towardsLight()), 0.0) + 0.4 * wet);
    fragColor = vec4(sqrt(vec2(solid.a * sky + 0.2 * wet * open, sun)), 0.25 + 0.75 * solid.b, range / FARTHEST);
}
