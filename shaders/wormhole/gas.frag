// Glowing gas along the passage's wall, in slices that travel with the rings, and the light at its end.
#include "passage.glsl"

#stage vertex
flat out mat3 hues;
flat out mat3x2 bend;
out vec2 ray;

void main() {
    hues = passageHues();
    bend = bends();
    ray = quadCorner() * extent() / (u_zoom_scale * lensPower());
    gl_Position = vec4(quadCorner(), 0.0, 1.0);
}

#stage fragment
#include "falloff.glsl"
#include "noise.glsl"

flat in mat3 hues;
flat in mat3x2 bend;
in vec2 ray;

void main() {
    const int SLICES = 16;
    float passed = floor(flown()), part = flown() - passed;
    vec3 light = vec3(0.0);
    for (int slice = 1; slice <= SLICES; slice++) {
        float depth = float(slice) - part;
        vec2 at = ray * depth - axisAt(bend, depth);
        // The gas is wound about the axis, more tightly the further out it lies.
        float radius = length(at), wind = 1.6 * radius;
        vec2 wound = at + wind * vec2(-at.y, at.x);
        float cloud = noise(1.7 * wound + 7.0 * (passed + float(slice)));
        float wall = bell((radius - 0.9 - 0.3 * cloud) / 0.3);
        float fade = smoothstep(0.0, 2.0, depth) * min((LENGTH - depth) / 4.0, 1.0);
        light += gas * hueAt(hues, depth) * wall * cloud * cloud * cloud * fade * (0.04 + 0.02 * depth);
    }
    vec2 fromEnd = ray - axisAt(bend, LENGTH - 5.0) / (LENGTH - 5.0);
    light += mix(hues[2], vec3(1.0), 0.3) * (7.0 * bell(fromEnd / 0.05) + 0.14 * bell(fromEnd / 0.25));
    fragColor = vec4(light, 1.0);
}
