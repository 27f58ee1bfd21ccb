// Polished steel, which mirrors the arcs and one dim lamp overhead.
#include "falloff.glsl"
#include "finish.glsl"
#include "view.glsl"

in vec2 offset;
in vec2 point;
flat in float radius;
flat in vec3 ambient;

void main() {
    float away = length(offset), cover = clamp((1.0 - away) * radius / pixelSize() + 0.5, 0.0, 1.0);
    float facing = sqrt(max(1.0 - away * away, 0.0));
    vec2 mirrored = point + 1.5 * offset * facing * facing;
    vec3 arcs = textureLod(glow, 0.5 + 0.5 * clipPosition(mirrored).xy, 0.0).rgb * smoothstep(0.15, 0.7, away);
    vec3 lamp = ambient * (0.5 * bell((offset - vec2(-0.3, 0.5)) * vec2(4.5, 6.5)) + 0.002 + 0.05 * fresnel(facing, 0.0));
    fragColor = finish(arcs * (1.1 - 0.7 * facing) + lamp) * cover;
}
