// The gas that the cluster lights up. It is soft, so it is drawn small. It ignores the dust, which dust.frag puts in at
// its depth, so that the dust's outlines stay sharp.
#include "nebula.glsl"
#include "noise-volume.glsl"
#include "rolled.glsl"

layout(location = 0) out vec4 hotByStretch;
// All of the cool gas, and how far the ray goes before it nears any dust.
layout(location = 1) out vec4 coolAndClearance;

// The light of the hot gas and of the cool, for each unit of a ray.
vec2 emission(vec3 point) {
    Cloud here = cloudAt(point);
    // Gas streams off the dust towards the cluster, so the noise is drawn out that way.
    vec3 offset = point - cluster;
    float span = length(offset);
    float streaks = volumeNoise(offset * (0.3 + 1.6 / (span + 0.5)) + 0.004 * now()).w;
    float density = exp(4.0 * streaks) * smoothstep(-0.15, 0.1, here.away), nearDust = 1.0 / (1.0 + 2.5 * here.away * here.away);
    float lit = here.direct / (1.0 + 0.3 * here.direct);
    return density * vec2(lit * lit * (0.07 + 1.3 * nearDust * nearDust), nearDust * lit * (1.0 - smoothstep(0.1, 0.9, lit)));
}

float clearance(vec3 ray) {
    float along = 0.3;
    for (int index = 0; index < keepRolled(20, colours); index++) {
        float gap = cloudAt(u_eye + along * ray).away - ROUGHNESS;
        if (gap < 0.02 || along > FAR) break;
        along += gap;
    }
    return along;
}

void main() {
    vec3 ray = pixelRay(gl_FragCoord.xy);
    vec2 sum = vec2(0.0);
    vec4 hot = vec4(0.0);
    for (int stretch = 0; stretch < keepRolled(4, colours); stretch++) {
        float stride = (STRETCH_ENDS[stretch] - STRETCH_STARTS[stretch]) / float(GAS_STEPS);
        for (int index = 0; index < keepRolled(GAS_STEPS, colours); index++) {
            float along = STRETCH_STARTS[stretch] + stride * (float(index) + 0.5);
            // Gas close to the eye would only veil the picture.
            sum += stride * smoothstep(1.0, 6.0, along) * emission(u_eye + along * ray);
        }
        hot = vec4(hot.yzw, sum.x);
    }
    // Even the brightest gas keeps its colour.
    hotByStretch = glow * hot / (1.0 + 0.16 * sum.x);
    coolAndClearance = vec4(glow * cool_gas * sum.y / (1.0 + 0.12 * cool_gas * sum.y), clearance(ray), 0.0, 0.0);
}
