// The water. Ripples draw the reflection out into streaks.
#include "river.glsl"

#stage vertex
void main() { followRiver(gl_InstanceID, quadCorner().x * (RIVER_HALF_WIDTH + 0.05)); }

#stage fragment
#include "moon.glsl"

vec3 waterLight(vec2 place, float range) {
    float near = 1.0 / (1.0 + 14.0 * pixel * range * range / origin.y), slope = -sight.y / range;
    vec2 swell = textureLod(mist, place * vec2(0.2, 0.8) + vec2(0.003, 0.016) * now(), 0.0).xy - 0.5;
    vec2 chop = textureLod(mist, place * vec2(0.7, 3.1) - vec2(0.011, 0.03) * now(), 0.0).zw - 0.5;
    vec2 tilt = near * (0.6 * swell + chop);
    vec4 mirrored = textureLod(reflection, gl_FragCoord.xy / u_resolution +
            tilt * vec2(0.06, 0.16) * u_zoom_scale / extent(), 0.0);
    vec2 toMoon = offsetFromMoon(vec3(sight.x / range, slope, sight.z / range));
    float glitter = bell((toMoon + tilt * vec2(0.3, 2.4)) / vec2(0.05, 0.2));
    vec3 sky = cool * 0.05 * bell(1.3 * slope + 2.5 * tilt.y) + (0.3 * cool + 0.3) * glitter * glitter;
    return (4.5 * mirrored.rgb * mirrored.rgb * mirrored.rgb + (1.0 - 0.9 * mirrored.a) * sky) *
            (0.35 + 0.65 * bell(1.2 * slope)) * max(1.0 + 4.5 * tilt.y, 0.1);
}

void main() { fragColor = stripLayer(waterLight(origin.xz + sight.xz, length(sight.xz)), 1.0); }
