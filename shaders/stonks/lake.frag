// The water, which mirrors the mountains and the chart.
#include "landscape.glsl"

#stage vertex
void main() { coverTo(-1.0); }

#stage fragment
void main() {
    vec3 ray = normalize(sight);
    float pixel = fwidth(ray.y), down = max(-ray.y, 1e-3), isWater = 1.0 - smoothstep(-0.003, 0.003, ray.y);
    vec2 place = (eye.xz + ray.xz * eye.y / down) * vec2(0.05, 0.16);
    vec2 slope = texture(ripples, place + vec2(0.004, 0.011) * now()).xy + texture(ripples, 1.3 * place - vec2(0.006, 0.009) * now()).zw - 1.0;
    slope *= isWater;
    vec3 mirrored = vec3(ray.x, abs(abs(ray.y) + 0.4 * down * slope.y), ray.z);
    vec2 shifted = gl_FragCoord.xy / u_resolution + slope * vec2(0.07, 0.35) * min(down, 0.2);
    vec3 light = distantLight(mirrored, 1.5 * pixel + 0.15 * down) + isWater * textureLod(mirror, shifted, 0.0).rgb;
    fragColor = vec4(light * mix(1.0, 0.75 * fresnel(down, 0.15), isWater) + lowMist(ray), 1.0);
}
