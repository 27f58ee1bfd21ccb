// Bakes the heights of three ridges for evening.glsl, in radians, with the farthest in x. Firs stand on the nearest.
#include "hash.glsl"

const vec3 HEIGHTS = vec3(0.085, 0.05, 0.014);

void main() {
    vec3 sum = vec3(0.0);
    float size = 1.0;
    for (int corners = 16; corners <= 1024; corners *= 2) {
        float along = floor(gl_FragCoord.x) / u_resolution.x * float(corners);
        vec3 before = random3(cellKey(ivec2(along, corners)) + seedKey());
        vec3 after = random3(cellKey(ivec2((int(along) + 1) % corners, corners)) + seedKey());
        sum += size * (mix(before, after, fract(along)) - 0.5);
        size *= 0.52;
    }
    float firs = random(uint(gl_FragCoord.x)) * (0.001 + 0.005 * mod(floor(gl_FragCoord.x), 2.0));
    fragColor = vec4(HEIGHTS * clamp(0.55 + 0.55 * sum, 0.05, 1.1) + vec3(0.0, 0.0, firs), 1.0);
}
