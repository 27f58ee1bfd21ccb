// Glass that gathers light towards its edges, with a line engraved inside them.
#include "falloff.glsl"

#stage vertex
// The faces, as panes of stained glass that catch two lamps.
#include "solids.glsl"

out vec2 inset;
out vec3 glass;
out vec3 bevel;
// Where in a row of windows the pane's reflection falls.
out float window;

const vec3 KEY_LIGHT = vec3(-0.55, 0.7, 0.45), RIM_LIGHT = vec3(0.85, -0.1, -0.5);

void main() {
    aim();
    Cell cell = cellAt(gl_InstanceID / 3);
    int face = gl_InstanceID % 3;
    vec3 normal = cell.axes[face], point = kitePoint(cell, face);
    inset = insetOf(cell, face, point) / length(cell.vertex);

    // The panes bulge a little, so that a gleam slides across them.
    vec3 ray = normalize(point - lens.eye), mirrored = reflect(ray, normalize(normal + 0.45 * point));
    float facing = -dot(ray, normal), shell = float(cell.shell);
    vec3 stain = stainOf(cell, face);
    vec3 gleam = mix(stain, vec3(1.0), 0.25) * 1.1 * bell(2.4 * distance(mirrored, KEY_LIGHT)) +
                 shade(1.0) * 0.9 * bell(2.0 * distance(mirrored, RIM_LIGHT));
    window = 3.5 * dot(mirrored, vec3(0.8, 0.6, 0.0));
    float shown = panes * smoothstep(0.0, 0.12, facing);
    glass = shown * (gleam + stain * (0.008 + 0.08 * shell + 0.2 * fresnel(facing, 0.0)));
    bevel = shown * (stain * (0.22 + 0.4 * shell) + gleam);
    gl_Position = cell.shell < solids && dot(normal, lens.eye - cell.vertex) > 0.0 ? throughLens(point) : NOWHERE;
}

#stage fragment
in vec2 inset;
in vec3 glass;
in vec3 bevel;
in float window;

void main() {
    float inside = min(inset.x, inset.y);
    float engraving = stripe(inside - 0.045, 0.0015, fwidth(inside) + 1e-4);
    float streak = smoothstep(0.12, 0.38, abs(fract(window) - 0.5));
    fragColor = vec4(glass * (0.3 + 0.9 * streak) + bevel * (0.7 * bell(22.0 * inside) + 1.6 * engraving), 0.0);
}
