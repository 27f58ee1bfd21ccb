// The defocused forest, dimmed so that the body stands out.

#stage vertex
#include "camera.glsl"

flat out mat3 hues;
out vec3 heading;

void main() {
    setCamera();
    hues = readInks(inks);
    heading = lensRay(quadCorner() * extent() / u_zoom_scale);
    gl_Position = vec4(quadCorner(), 0.0, 1.0);
}

#stage fragment
#include "forest.glsl"

flat in mat3 hues;
in vec3 heading;

void main() {
    vec3 stored = textureLod(defocused, defocusedPlace(heading), 0.0).rgb;
    fragColor = vec4(hues * (0.38 * stored * stored / (1.02 - stored * stored)), 1.0);
}
