// The feedback: last frame's light moves along the current, and fades. As in MilkDrop, the current is worked out on a mesh.

#stage vertex
#include "forms.glsl"
#include "grid-point.glsl"

const float FADING = 0.4;  // a second

out vec2 source;
flat out vec2 kept;  // of the light, and of what flows in at the screen's edge

void main() {
    Music music = heard();
    vec2 place = gridPoint(), point = viewPoint(place * u_resolution) - centre;
    vec2 current = currentAt(formOf(music), point, music.clock);
    source = place - 0.5 * music.step * current * u_zoom_scale / extent();
    kept = exp(-vec2(FADING / trails / (1.0 + 0.4 * wideness()), 12.0) * music.step);
    gl_Position = vec4(2.0 * place - 1.0, 0.0, 1.0);
}

#stage fragment
in vec2 source;
flat in vec2 kept;

vec3 veilsAt(vec2 place) { return textureLod(veils, place, 0.0).rgb; }

// Rounds to the nearest half float. A driver may round down instead, which would fade the light faster at a high frame rate.
vec3 nearestHalf(vec3 value) { return uintBitsToFloat((floatBitsToUint(value) + 0x1000u) & ~0x1fffu); }

void main() {
    vec3 light = veilsAt(source);
#if SHARP
    // Blending four texels blurs by a known amount along each axis. Taking that back keeps the threads fine at any frame rate.
    vec2 texel = 1.0 / u_resolution, part = fract(source * u_resolution - 0.5), blur = 0.47 * part * (1.0 - part);
    light += blur.x * (2.0 * light - veilsAt(source - vec2(texel.x, 0.0)) - veilsAt(source + vec2(texel.x, 0.0)))
           + blur.y * (2.0 * light - veilsAt(source - vec2(0.0, texel.y)) - veilsAt(source + vec2(0.0, texel.y)));
#endif
    bool isInside = all(lessThan(abs(source - 0.5), 0.5 - 0.5 / u_resolution));
    fragColor = vec4(nearestHalf(clamp(light * (isInside ? kept.x : kept.y), 0.0, 8.0)), 0.0);
}
