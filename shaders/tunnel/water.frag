// The water: the vault's reflection in slow ripples, and a green glow where the daylight goes in.
#include "course.glsl"

#stage vertex
#include "grid-point.glsl"

out vec3 point;

void main() {
    point = vec3(2.08 * gridPoint().x - 1.04, waterHeight(), 0.06 + float(BAYS + 1) * BAY * gridPoint().y * gridPoint().y);
    gl_Position = projected(point);
}

#stage fragment
#include "constants.glsl"

in vec3 point;

vec2 ripples(vec2 at) {
    float swell = sin(1.6 * TAU * at.y + 2.3 * at.x + 0.7 * now());
    vec2 slope = textureLod(mist, at * vec2(0.45, 1.6) + vec2(0.02 * swell, 0.03 * now()), 0.0).xy - 0.5;
#if FINE
    slope += 0.4 * (texture(mist, at * vec2(1.3, 4.0) - 0.02 * now()).zw - 0.5);
#endif
    return slope + vec2(0.03, 0.08) * swell;
}

void main() {
    const float SPACING = float(BAYS_A_SKYLIGHT) * BAY;
    vec2 at = vec2(point.x, course.x + point.z), slope = ripples(at);
    vec2 shift = slope * vec2(0.13, 0.3) * u_zoom_scale / (extent() * (1.0 + point.z * (0.4 + 0.07 * point.z)));
    vec3 reflection = textureLod(mirrored, gl_FragCoord.xy / u_resolution + shift, 0.0).rgb;
    float mirror = fresnel(-point.y / length(point) + 0.5 * slope.y, 0.4);

    float fromSkylight = (fract((at.y - 1.5 * BAY + 0.5 * ARCH_DEPTH) / SPACING + 0.5) - 0.5) * SPACING;
    float sunlit = bell(vec2(point.x - SUN_SLANT * (1.0 - point.y), fromSkylight) / 0.5 + slope);
    vec3 depths = dayLight * dayLight * (0.003 + sunlit * (0.08 + 0.5 * sunlit * bell(slope.x / 0.06)));
    float clarity = clarityAt(point.z);
    fragColor = vec4(mix(reflection, mirror * reflection + 1.5 * depths, clarity), 1.0);
}
