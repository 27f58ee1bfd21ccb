// The colours of the hour and the palette, a texel each.
#include "hour.glsl"
#include "light.glsl"

void main() {
    const vec3 TURQUOISE = vec3(0.03, 0.6, 0.62), RED_OCHRE = vec3(0.8, 0.14, 0.05), SANDSTONE = vec3(0.8, 0.64, 0.46);
    SkyLight sky = templeSky();
    vec3 warm = warmHue(), cool = coolHue(), ambient = ambientLight(sky);
    vec3 sun = max(sky.sunlight.r, sky.sunlight.b) * mix(warm, sky.sunlight, themed(0.7, 0.5)) + 0.25 * sky.glow * (1.0 - sky.sunlight.r);
    vec3 moon = mix(cool, vec3(0.7), 0.3) * (0.1 * sky.darkness + 1.1 * sky.moonlight.g);
    vec3 turquoise = themed(mix(TURQUOISE, hueLike(TURQUOISE), 0.2), 0.7 * secondAccentHue());

    int name = int(gl_FragCoord.x);
    vec3 colour = sun + moon;
    if (name == SKYLIGHT) colour = mix(ambient, ambient.ggg, 0.2) + 0.05 * cool;
    if (name == LAMPLIGHT) colour = warm * (1.0 - smoothstep(-4.0, 5.0, sunHeight()));
    if (name == WATER) colour = turquoise;
    if (name == COOL_PAINT) colour = turquoise * vec3(0.6, 0.55, 0.75);
    if (name == WARM_PAINT) colour = 0.7 * themed(mix(RED_OCHRE, hueLike(RED_OCHRE), 0.4), accentHue());
    if (name == STONE) colour = themed(SANDSTONE, 0.78 * foregroundHue());
    fragColor = vec4(colour, 1.0);
}
