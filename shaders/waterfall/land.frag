// The painted gorge under its sky and behind its spray.
#include "screen.glsl"

#stage vertex
flat out vec3 needles, moss;

void main() {
    needles = themedTint(mix(vec3(0.07, 0.3, 0.1), 0.3 * hue(0.5), 0.15), backgroundHue());
    moss = themedTint(mix(vec3(0.36, 0.56, 0.05), 0.5 * hue(0.8), 0.12), mix(secondAccentHue(), foregroundHue(), 0.25)) * themed(1.0, 0.7);
    // The eye sees little colour by night.
    moss = mix(moss, moss.ggg * vec3(0.6, 0.8, 0.8), 0.5 * gorgeSky().darkness);
    coverScreen();
}

#stage fragment
flat in vec3 needles, moss;

void main() {
    const vec3 BASALT = vec3(0.42, 0.35, 0.28);
    vec4 solid = texture(canvas, canvasUv(painting));
    float cover = min(4.0 * solid.b, 1.0), range = solid.a * FARTHEST;
    vec3 albedo = mix(mix(BASALT, needles, smoothstep(0.25, 0.6, solid.b)), moss, smoothstep(0.6, 1.0, solid.b));
    vec3 light = albedo * (1.6 * ambient * solid.r * solid.r + 1.9 * direct * solid.g * solid.g);
    float haze = 0.004 * range / eye.z + 0.01 * max(range - eye.z - 3.0, 0.0);
    light = mix(light, decoded(texture(heavens, screen).rgb), mix(step(horizon(), place.y), haze, cover));
    fragColor = vec4(encoded(throughSpray(light, texture(air, screen), smoothstep(0.3, 0.75, range / eye.z))), 1.0);
}
