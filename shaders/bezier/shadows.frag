// Adds the silk to the map of the beam: y counts the layers that the sun passes through.

#stage vertex
#include "cloth.glsl"
#include "grid-point.glsl"
#include "hall.glsl"
#include "project.glsl"

out float across;

void main() {
    across = 2.0 * gridPoint().y - 1.0;
    vec3 point = clothAt(ivec2(round(gridPoint() * vec2(COLUMNS, ROWS)))).xyz;
    gl_Position = gl_InstanceID < ribbons ? vec4(windowPlace(point), 0.0, 1.0) : NOWHERE;
}

#stage fragment
in float across;

void main() { fragColor = vec4(0.0, 1.0 - across * across, 0.0, 0.0); }
