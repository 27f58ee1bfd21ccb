// Bakes the heights of the four ridges, one in each channel, as random walks that join up at the ends.
#include "hash.glsl"

const vec4 HEIGHTS = vec4(0.15, 0.11, 0.075, 0.04);

void main() {
    vec4 sum = vec4(0.0);
    float size = 1.0;
    for (int corners = 16; corners <= int(u_resolution.x); corners *= 2) {
        float along = floor(gl_FragCoord.x) / u_resolution.x * float(corners);
        vec4 before = random4(cellKey(ivec2(along, corners)) + seedKey());
        vec4 after = random4(cellKey(ivec2((int(along) + 1) % corners, corners)) + seedKey());
        sum += size * (mix(before, after, fract(along)) - 0.5);
        size *= 0.63;
    }
    fragColor = HEIGHTS * (0.55 + 0.5 * sum);
}
