// Bakes four rings of cloud, unrolled: x runs round a ring, and y outwards from its inner edge.
// Red is the density, and green the threads of glowing gas along the edge.
#include "falloff.glsl"

void main() {
    vec2 place = gl_FragCoord.xy / u_resolution;
    float ring = floor(4.0 * place.y), outward = fract(4.0 * place.y);
    // The inner edge turns fastest, which draws the clouds out into spirals.
    vec2 wound = vec2(place.x + 0.3 * twist * sqrt(outward + 0.05), 0.16 * outward + 0.27 * ring);
    vec4 broad = texture(mist, wound * vec2(1.0, 0.7)) - 0.5;
    vec4 billows = texture(mist, wound * vec2(3.0, 1.7) + 0.08 * broad.xy) - 0.5;
    vec4 puffs = texture(mist, wound * vec2(8.0, 4.5) + 0.14 * billows.xy) - 0.5;

    float lumps = 0.55 * broad.z + 0.8 * abs(billows.z) + 0.3 * billows.x + 0.36 * abs(puffs.z);
    float thickness = outward - 0.36 + lumps;
    vec4 strands = texture(mist, vec2(place.x + 0.37 * ring, 1.1 * outward + 0.25 * broad.w + 0.05 * billows.w)) - 0.5;
    float threads = bell(26.0 * strands.x) * bell(6.0 * (outward - 0.17 + 0.2 * broad.x)) * smoothstep(-0.15, 0.25, broad.y + 0.4 * strands.y);
    fragColor = vec4(thickness, threads * smoothstep(0.0, 0.08, outward), 0.0, 0.0);
}
