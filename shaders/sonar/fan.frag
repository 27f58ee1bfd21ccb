// The fan of beams, from the sonar down to the floor.

#stage vertex
#include "grid-point.glsl"
#include "station.glsl"

// y is how far along its beam this is, and x / y how far out that beam lands, both from 0 to 1.
out vec2 beam;
out vec3 light;

const float REACH = 13.0;

void main() {
    aimLens();
    vec2 corner = gridPoint();
    vec3 point = mix(vec3(0.0, SONAR_HEIGHT, 0.0), above(REACH * corner.x * towards(sweep()), 0.0), corner.y);
    beam = vec2(corner.x, 1.0) * corner.y;
    // Edge on, it would be a hard line.
    light = echoColour() * smoothstep(0.0, 0.4, abs(dot(above(towards(sweep() + 0.25), 0.0), normalize(lens.eye))));
    gl_Position = throughLens(point);
}

#stage fragment
in vec2 beam;
in vec3 light;

void main() {
    float outward = beam.x / max(beam.y, 1e-4), beams = 0.7 + 0.3 * sin(70.0 * sqrt(max(outward, 0.0)));
    fragColor = vec4(light * beams * outward * (1.0 - outward) * (1.0 - outward) * (1.0 - beam.y) * 0.5 / (beam.y + 0.15), 0.0);
}
