// The map of shadow.glsl.

#stage vertex
#include "grid-point.glsl"
#include "shadow.glsl"
#include "tube.glsl"

out float height;

void main() {
    vec3 place = shadowPlace(tubeAt(gl_InstanceID, gridPoint()).point);
    height = place.z;
    gl_Position = vec4(place.xy, -0.4 * height, 1.0);
}

#stage fragment
in float height;

void main() { fragColor = vec4(height); }
