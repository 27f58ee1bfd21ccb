// Soap film, whose bands follow its swirling thickness and the angle that it is seen at.
#include "view.glsl"

in vec2 place;
in float facing;
in vec3 tint;
flat in vec3 sheen;

void main() {
    vec2 window = 1.0 - place * place;
    float inside = window.x * window.y, graze = 1.0 - abs(facing);
    float band = 0.5 + 0.5 * sin(9.0 * inside + 14.0 * facing + 2.0 * place.x * place.y - 0.5 * now());
    float strength = (0.025 + 0.3 * graze * graze * graze) * smoothstep(0.0, 0.08, abs(facing));
    fragColor = vec4(mix(tint, sheen, 0.7 * band) * (0.4 + band) * strength * (1.3 - inside), 0.0);
}
