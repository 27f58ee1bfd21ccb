// Soap film, whose bands follow its swirling thickness and the angle that it is seen at.

#stage vertex
#include "parts.glsl"

out vec2 place;
out float facing;
flat out vec3 tint, sheen;

void main() {
    aim();
    place = quadCorner();
    vec3 point = corner(faceCorner(gl_InstanceID, place)).xyz;
    facing = dot(faceNormal(gl_InstanceID), normalize(point - lens.eye));
    tint = filmHue(gl_InstanceID);
    sheen = filmHue(gl_InstanceID + 1);
    gl_Position = throughLens(point);
}

#stage fragment
#include "view.glsl"

in vec2 place;
in float facing;
flat in vec3 tint, sheen;

void main() {
    vec2 window = 1.0 - place * place;
    float inside = window.x * window.y, graze = 1.0 - abs(facing);
    float band = abs(2.0 * fract(1.1 * inside + 2.6 * facing + 0.3 * place.x * place.y - 0.06 * now()) - 1.0);
    float strength = films * (0.03 + 0.45 * graze * graze * graze) * min(12.0 * abs(facing), 1.0);
    fragColor = vec4(mix(tint, sheen, 0.7 * band) * (0.3 + band * band) * strength * (1.3 - inside), 0.0);
}
