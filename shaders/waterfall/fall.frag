// The falling water. Its pattern is fixed to the time since it left the lip, so it stretches as the water speeds up.
#include "screen.glsl"

#stage vertex
void main() {
    float reach = lip + 0.7 * apron.x * fall_height + 3.0, front = 6.0 + apron.x * apron.y * fall_height;
    vec2 low = min(project(vec3(-reach, 0.0, 0.0)), project(vec3(-reach, 0.0, front)));
    coverBox(low, max(project(vec3(reach, fall_height + 1.0, 0.0)), project(vec3(reach, 0.0, front))));
}

#stage fragment
const float SLOW_MOTION = 0.55;

void main() {
    vec4 sums = texture(water, canvasUv(painting));
    vec3 mean = sums.gba / max(sums.r, 0.001);
    vec2 uv = vec2(place.x * eye.z / lens() / 7.0, 0.5 * (mean.x - mod(SLOW_MOTION * now(), 20.0)));
    vec4 threads = texture(clouds, uv * vec2(3.0, 0.7));
    // Air holds back the edges of each gush, which gives it a point.
    vec2 pointed = uv + vec2(0.0, 0.22 * abs(threads.g - 0.5));
    float gush = texture(clouds, pointed).r - 0.5, broken = min(0.45 + 0.6 * mean.y, 1.3);
    float grain = threads.r - 0.5;
#if FINE
    grain += 0.6 * (texture(clouds, uv * vec2(9.0, 3.0)).b - 0.5);
#endif
    float thickness = sums.r * exp(broken * 6.0 * gush + 3.5 * grain), cover = 1.0 - exp(-1.3 * thickness);
    float relief = max(0.62 + 1.5 * broken * gush + 0.7 * grain, 0.15);
    vec3 light = cover * (ambient * (1.2 + 1.5 * relief) + mix(direct, direct.ggg, 0.45) * relief * (0.3 + 1.3 * mean.z));
    fragColor = vec4(encoded(throughSpray(light, texture(air, screen), 0.8)) * cover, cover);
}
