// The light at the heart of the solids.

#stage vertex
#include "solids.glsl"

out vec2 place;
flat out vec3 colour;

void main() {
    aim();
    Projected seen = project(vec3(0.0));
    place = quadCorner();
    colour = shade(1.0) * (1.0 + 0.06 * sin(1.9 * now()) * sin(0.7 * now()));
    gl_Position = clipPosition(seen.point + 0.6 * sqrt(flame) * seen.scale * place);
}

#stage fragment
#include "falloff.glsl"

in vec2 place;
flat in vec3 colour;

void main() {
    float window = max(1.0 - dot(place, place), 0.0);
    fragColor = vec4(colour * window * window * (90.0 * bell(place / 0.08) + 0.5), 0.0);
}
