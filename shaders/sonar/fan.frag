// The fan of beams, from the sonar down to the floor.

#stage vertex
#include "surface.glsl"

// y is how far along its beam this is, and x / y how far out that beam lands, both from 0 to 1.
out vec2 beam;

const float REACH = 18.0;

void main() {
    vec2 corner = gridPoint(), place = REACH * corner.x * towards(sweep());
    beam = vec2(corner.x, 1.0) * corner.y;
    drawSurface(mix(vec3(0.0, SONAR_HEIGHT, 0.0), above(place, groundAt(place) - 0.1), corner.y));
}

#stage fragment
#include "echo.glsl"

in vec2 beam;

void main() {
    float outward = beam.x / max(beam.y, 1e-4), index = 44.0 * sqrt(max(outward, 0.0));
    float beams = points(vec2(index, 0.0), vec2(fwidth(index), 1.0));
    float pulse = fract(3.0 * beam.y - 0.5 * now()) - 0.5;
    float strength = (0.25 + 0.75 * beams) * (1.0 + 2.0 * pulse * pulse) * (0.08 / (beam.y + 0.04) + 0.2 * beam.y * beam.y);
    fragColor = vec4(echo * strength * (1.0 - outward) * (1.0 - outward), 0.0);
}
