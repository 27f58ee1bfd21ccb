// The gorge upside down, broken by rings that spread from the fall.
#include "sight.glsl"

#stage vertex
void main() { coverHalf(-1.0); }

#stage fragment
#include "finish.glsl"
#include "gorge.glsl"

void main() {
    float below = max(pool() - place.y, 0.0), wet = smoothstep(0.0, 0.07, below);
    vec2 surface = vec2(place.x - course(), 5.0 * below) / (below + 0.4);
    float spread = length(surface * vec2(0.4, 1.0));
    float ripple = noise(vec2(5.0 * surface.x, 17.0 * spread - 1.1 * now())) - 0.5;
    vec3 mirrored = lightAt(place + vec2(0.0, 2.1 * below) + ripple * sqrt(below) * vec2(0.1, 0.2));
    vec3 depths = mix(hues[0], hues[1], 0.3) * 0.13 * (1.0 + ripple) / (1.0 + 2.5 * spread * spread);
    fragColor = finish(mix(mirrored, mirrored * (0.3 + 0.35 * ripple) + depths, wet));
}
