// Soap film, whose bands follow its swirling thickness and the angle that it is seen at.

#stage vertex
// The 24 square faces: four for each pair of axes.
#include "tesseract.glsl"

out vec2 place;
out float facing;
out vec3 tint;
flat out vec3 sheen;

// The two axes that a face spans, then the two that it is set off along.
const ivec4 AXES[6] = ivec4[](ivec4(0, 1, 2, 3), ivec4(0, 2, 1, 3), ivec4(0, 3, 1, 2), ivec4(1, 2, 0, 3),
                              ivec4(1, 3, 0, 2), ivec4(2, 3, 0, 1));

vec4 facePoint(vec2 within) {
    vec4 parts = vec4(within, corner(gl_InstanceID).xy), point = vec4(0.0);
    for (int part = 0; part < 4; part++) point[AXES[gl_InstanceID / 4][part]] = parts[part];
    return turned(point, 0.0);
}

void main() {
    aim();
    place = quadCorner();
    vec4 point = facePoint(place);
    vec3 middle = shadowOf(facePoint(vec2(0.0)));
    vec3 normal = cross(shadowOf(facePoint(vec2(1.0, 0.0))) - middle, shadowOf(facePoint(vec2(0.0, 1.0))) - middle);
    facing = dot(normal, normalize(shadowOf(point) - lens.eye)) / (length(normal) + 1e-4);
    tint = hueAt(point);
    sheen = hueAt(-facePoint(vec2(0.0)));
    // Dividing by the swell keeps the film in perspective along w too.
    gl_Position = throughLens(shadowOf(point)) / swell(point);
}

#stage fragment
#include "view.glsl"

in vec2 place;
in float facing;
in vec3 tint;
flat in vec3 sheen;

void main() {
    vec2 window = 1.0 - place * place;
    float inside = window.x * window.y, graze = 1.0 - abs(facing);
    float band = 0.5 + 0.5 * sin(9.0 * inside + 14.0 * facing + 2.0 * place.x * place.y - 0.5 * now());
    float strength = films * (0.025 + 0.3 * graze * graze * graze) * smoothstep(0.0, 0.08, abs(facing));
    fragColor = vec4(mix(tint, sheen, 0.7 * band) * (0.4 + band) * strength * (1.3 - inside), 0.0);
}
