// Drifts, with a line of footprints that leads off between the trees.
#include "glade.glsl"
#include "noise.glsl"

float drifts(vec2 ground) {
    float offPath = ground.x - lampSide() * 0.55 * sin(0.8 * ground.y - 1.2);
    float stride = 5.5 * ground.y, foot = mod(floor(stride), 2.0) - 0.5;
    vec2 print = vec2((offPath - 0.13 * foot) / 0.05, (fract(stride) - 0.5) / 0.3);
    float banks = 0.12 * smoothstep(0.15, 1.1, abs(offPath));
    return banks + 0.4 * fbm(vec2(1.0, 1.0) * ground + 60.0 * u_seed, 4) + 0.002 * noise(28.0 * ground) -
        0.04 * exp(-dot(print, print));
}

float openSky(vec2 ground) {
    float open = 1.0;
    for (int index = TREES - 24; index < TREES; index++) {
        vec3 fir = tree(index);
        open *= 0.35 + 0.65 * smoothstep(0.05, 0.3, distance(ground, fir.xz) / fir.y);
    }
    return open;
}

void main() {
    vec2 p = canvasPoint(gl_FragCoord.xy);
    float depth = lens() / max(horizon() - p.y, 0.01);
    vec2 ground = vec2(p.x * depth / lens(), depth);
    float height = drifts(ground);
    vec2 fall = height - vec2(drifts(ground + vec2(0.01, 0.0)), drifts(ground + vec2(0.0, 0.01)));
    vec3 normal = normalize(vec3(fall.x, 0.01, fall.y));
    vec3 world = vec3(ground.x, 0.0, ground.y);

    float glitter = random(cellKey(ivec2(gl_FragCoord.xy)));
    float sky = 0.22 * max(0.85 + 1.3 * normal.z, 0.1) * openSky(ground) * smoothstep(0.3, 3.5, depth);
    float lit = max(dot(normal, normalize((lamp() - world) * vec3(1.0, 0.7, 1.0))), 0.0);
    lit *= 6.5 * lamplight(world) * (0.9 + 0.2 * glitter + 1.5 * step(0.996, glitter));
    fragColor = paint(p, depth, vec2(sky, 0.8 * lit / (1.0 + 0.8 * dot(ground - lamp().xz, ground - lamp().xz))));
}
