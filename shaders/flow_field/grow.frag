// Bakes a column for each branch: its start and then its end, each with its radius. Branch n forks into 2n and 2n + 1.
#include "hash.glsl"
#include "tree.glsl"

void main() {
    int branch = int(gl_FragCoord.x) + 1, forks = int(log2(float(branch) + 0.5));
    vec4 start = vec4(0.0, -0.02, 0.0, 1.25 * TRUNK_RADIUS), end = vec4(0.0, TRUNK_HEIGHT, 0.0, 0.85 * TRUNK_RADIUS);
    vec3 heading = vec3(0.0, 1.0, 0.0);
    float span = 0.72;
    for (int left = forks - 1; left >= 0; left--) {
        int node = branch >> left;
        bool isLeader = node % 2 == 0;
        vec4 own = random4(seedKey() + uint(node));
        // The two part in opposite directions, and the thinner one turns further.
        vec3 aside = normalize(cross(heading, random3(seedKey() + uint(node / 2) + 50000u) - 0.5));
        vec3 outward = vec3(end.x, 0.0, end.z) / (1.0 + length(end.xz));
        heading = normalize(heading + aside * (isLeader ? 0.45 : -0.95) + 0.45 * (own.xyz - 0.5) + 0.2 * outward + vec3(0.0, 0.3 - 0.09 * end.y, 0.0));
        span *= isLeader ? 0.9 : 0.84;
        float radius = end.w * (isLeader ? 0.87 : 0.72);
        start = vec4(end.xyz, radius);
        end = vec4(end.xyz + heading * span * (0.65 + 0.7 * own.w), 0.87 * radius);
    }
    fragColor = gl_FragCoord.y < 1.0 ? start : end;
}
