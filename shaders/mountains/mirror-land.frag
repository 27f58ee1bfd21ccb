// The land upside down, for the lakes.
#include "mesh.glsl"

#stage vertex
out float height;

void main() {
    vec3 place = landVertex();
    height = place.y;
    gl_Position = clipPlace(place * vec3(1.0, -1.0, 1.0));
}

#stage fragment
in float height;

// This mesh is coarser than the land, so it starts a little under the water to leave no gap at the shore.
const float SHALLOWS = 0.028;

void main() {
    if (height < -SHALLOWS) discard;
    vec4 painted = textureLod(paint, onFan, 2.0);
    // The firs are not drawn here, so their forest is darkened instead.
    fragColor = vec4(throughHaze(litLand(painted.rgb * min(1.3 - 0.6 * painted.a, 1.0), textureLod(facing, onFan, 2.0))), 1.0);
}
