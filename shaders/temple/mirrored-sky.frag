// The reflection of the sky, wherever no stone was drawn.
#include "camera.glsl"
#include "ink-lookup.glsl"

#stage vertex
out vec3 heading;

void main() {
    heading = rayThrough(quadCorner());
    gl_Position = vec4(quadCorner(), 0.99999, 1.0);
}

#stage fragment
#include "beam-lookup.glsl"

in vec3 heading;

void main() { fragColor = vec4(encoded(textureLod(heavens, heavensUv(heading), 0.0).rgb + ink(SUNLIGHT) * beamsUpTo(8.0)), 1.0); }
