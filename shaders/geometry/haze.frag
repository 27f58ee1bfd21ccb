// Thin smoke, and the shafts of light that the solid throws through it.

#stage vertex
#include "solids.glsl"

// In radii of the outer solid, from its middle.
out vec2 place;
flat out float reach;
flat out mat3 hues;

void main() {
    aim();
    Projected middle = project(vec3(0.0));
    place = (quadCorner() * extent() / u_zoom_scale - middle.point) / middle.scale;
    reach = smokiness * (1.0 + 0.7 * wideness());
    hues = mat3(shade(0.0), shade(0.5), shade(1.0));
    gl_Position = vec4(quadCorner(), 0.0, 1.0);
}

#stage fragment
#include "falloff.glsl"
#include "view.glsl"

in vec2 place;
flat in float reach;
flat in mat3 hues;

void main() {
    float away = length(place) + 1e-4;
    float smoke = textureLod(mist, 0.13 * place + vec2(0.003, -0.005) * now(), 0.0).x;
    float shafts = 0.0;
    for (int layer = 0; layer < SHAFT_LAYERS; layer++) {
        vec2 bearing = (0.4 + 0.9 * float(layer)) * place / away + vec2(0.004, 0.003) * now();
        shafts += (textureLod(mist, bearing, 0.0).y - 0.5) / float(1 + layer);
    }
    shafts = smoothstep(-0.08, 0.35, shafts);
    vec3 light = hues[0] * 0.05 * smoke * smoke * bell(0.55 * away / reach);
    light += hues[1] * (0.015 + 0.8 * shafts * smoke) * bell(1.05 * away / reach) * smoothstep(0.3, 1.0, away);
    fragColor = vec4(light, 1.0);
}
