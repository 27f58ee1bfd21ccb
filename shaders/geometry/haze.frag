// Thin smoke, and the shafts of light that the solid throws through it.

#stage vertex
#include "solids.glsl"

// In radii of the outer solid, from its middle.
out vec2 place;
flat out mat3 hues;

void main() {
    aim();
    Projected middle = project(vec3(0.0));
    place = (quadCorner() * extent() / u_zoom_scale - middle.point) / middle.scale;
    hues = mat3(shade(0.0), shade(0.5), shade(1.0));
    gl_Position = vec4(quadCorner(), 0.0, 1.0);
}

#stage fragment
#include "falloff.glsl"
#include "finish.glsl"
#include "view.glsl"

in vec2 place;
flat in mat3 hues;

void main() {
    float away = length(place) + 1e-4;
    float smoke = textureLod(mist, 0.13 * place + vec2(0.003, -0.005) * now(), 0.0).x;
    float shafts = textureLod(mist, 0.4 * place / away + vec2(0.004, 0.003) * now(), 0.0).y;
    shafts = smoothstep(0.42, 0.85, shafts);
    vec3 light = hues[0] * 0.05 * smoke * smoke * bell(0.55 * away);
    light += hues[1] * (0.015 + 0.8 * shafts * smoke) * bell(1.05 * away) * smoothstep(0.3, 1.0, away);
    fragColor = finish(light);
}
