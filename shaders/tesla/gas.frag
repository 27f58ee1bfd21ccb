// All that is soft: the glowing gas, the stem, the reflections in the glass, and the wall behind.

#stage vertex
#include "globe.glsl"

// In radii of the globe, from its centre.
out vec2 place;
flat out vec3 arc, tip, wall;

void main() {
    setLens();
    place = (quadCorner() * extent() / u_zoom_scale - globeCentre()) / outlineOf(1.0);
    arc = arcHue();
    tip = tipHue();
    wall = themed(arc, backgroundHue());
    gl_Position = vec4(quadCorner(), 0.0, 1.0);
}

#stage fragment
#include "falloff.glsl"

in vec2 place;
flat in vec3 arc, tip, wall;

// A window of four panes, bent by the glass.
float window(vec3 normal) {
    vec3 mirrored = 2.0 * normal.z * normal - vec3(0.0, 0.0, 1.0);
    vec2 at = abs(vec2(mirrored.z + 0.1, mirrored.y - 0.6)) / vec2(0.33, 0.2);
    vec2 panes = smoothstep(-0.05, 0.2, at) * smoothstep(1.1, 0.7, at);
    return panes.x * panes.y * step(mirrored.x, 0.0) * mirrored.y * mirrored.y * mirrored.y;
}

void main() {
    float radius = length(place), inside = smoothstep(1.005, 0.99, radius);
    vec3 normal = vec3(place, sqrt(max(1.0 - radius * radius, 0.0)));
    float grazing = 1.0 - normal.z;
    vec3 gas = smoke * (0.06 * arc * bell(1.3 * radius) + 0.4 * tip * bell(5.5 * radius) * smoothstep(0.1, 0.17, radius));
    gas += (0.1 * arc + 0.2 * tip * grazing) * grazing * grazing * grazing + 0.2 * (arc + 0.25) * window(normal);

    // The stem is a glass tube, which shows most at its edges. It widens into the base.
    float across = abs(place.x) / (0.045 + 0.2 * smoothstep(0.65, 1.3, -place.y));
    float stem = smoothstep(1.1, 0.9, across) * smoothstep(0.0, -0.1, place.y);
    gas = mix(gas, 0.3 * gas + (tip + 0.4 * arc) * (0.06 + 0.5 * across * across * across) * bell(1.6 * place.y), stem);

    vec3 room = (0.05 * wall + 0.01 * tip) * bell(0.8 * radius);
    float base = smoothstep(0.01, -0.01, abs(place.x) - 0.22 + 0.18 * place.y) * step(place.y, 0.0);
    room = mix(room, (0.3 * tip + 0.2 * arc) * bell(5.0 * (radius - 0.9)) * (0.15 + bell(12.0 * place.x - 2.0)), base);
    fragColor = vec4(mix(room, gas, inside), 1.0);
}
