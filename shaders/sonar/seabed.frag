// The sea floor: its height, how loudly it answers, and how steep it is.
#include "noise.glsl"
#include "sweep.glsl"

// The distance from the wreck's keel.
float fromKeel(vec2 p) { return length(vec2(max(abs(p.x - WRECK.x) - 4.8, 0.0), p.y - WRECK.y)); }

// 0 on the sand round the wreck, and 1 among the rocks.
float rockiness(vec2 p) { return smoothstep(3.0, 12.0, fromKeel(p) + 7.0 * (noise(0.2 * p + 50.0 * u_seed) - 0.5) + 0.25 * (p.y - WRECK.y)); }

float heightAt(vec2 p, int octaves) {
    const mat2 NEXT_OCTAVE = mat2(1.74, 1.03, -1.03, 1.74);
    vec2 q = 0.19 * p + 100.0 * u_seed;
    float ridges = 0.0, weight = 1.0;
    for (int octave = 0; octave < octaves; octave++) {
        ridges += weight * (0.75 - abs(2.0 * noise(q) - 1.0));
        q = NEXT_OCTAVE * q + 3.7;
        weight *= 0.45;
    }
    return ridges * (0.25 + rockiness(p) * (1.3 + 0.9 * smoothstep(-10.0, 10.0, p.y))) - 0.1;
}

// Sand waves and stones, which are too small for the mesh.
float roughness(vec2 p) {
    float waves = sin(4.0 * p.x + 2.0 * p.y + 9.0 * noise(0.45 * p)), stones = fbm(2.3 * p, RIDGE_OCTAVES - 1);
    return mix(0.035 * waves + 0.4 * max(stones - 0.62, 0.0), 0.3 * stones, rockiness(p));
}

// 0 where a ridge or the wreck stands between the sonar and this ground.
float unshadowed(vec2 p, float height) {
    float clearance = 1.0;
    for (int index = 1; index <= SHADOW_STEPS; index++) {
        float share = 0.45 * float(index) / float(SHADOW_STEPS);
        vec2 q = p * (1.0 - share);
        float ground = max(heightAt(q, 2), 2.1 - 2.1 * smoothstep(0.5, 1.2, fromKeel(q)));
        clearance = min(clearance, mix(height + 0.2, SONAR_HEIGHT, share) - ground);
    }
    return smoothstep(-0.5, 0.2, clearance);
}

void main() {
    const vec2 STEP = vec2(0.04, 0.0);
    vec2 p = SEA * (2.0 * gl_FragCoord.xy / u_resolution - 1.0);
    float height = heightAt(p, RIDGE_OCTAVES);
    vec2 slope = (vec2(heightAt(p + STEP, RIDGE_OCTAVES), heightAt(p + STEP.yx, RIDGE_OCTAVES)) - height) / STEP.x;
    vec2 fine = (vec2(roughness(p + STEP), roughness(p + STEP.yx)) - roughness(p)) / STEP.x;
    float facing = max(dot(normalize(vec3(-slope - fine, 1.0)), normalize(vec3(-p, 1.5 + 0.45 * length(p)))), 0.0);
    float answer = (0.04 + 1.6 * facing * facing * facing) * (0.15 + 0.85 * unshadowed(p, height)) * smoothstep(-0.3, 1.5, fromKeel(p));
    fragColor = vec4(height, answer, length(slope), 1.0);
}
