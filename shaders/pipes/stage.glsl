// The camera and the lamp.
#include "aspect.glsl"
#include "camera-lens.glsl"
#include "project.glsl"

// The shadow map reaches this far each way.
const float SHADOW_REACH = 14.0;

float shadowWeight(float height) { return exp2(0.6 * height); }

// The grid is no deeper on a wide screen, so a wide angle would show its ends.
void setCamera() {
    lens = cameraLens(0.0);
    lens.power *= 1.0 + 0.25 * wideness();
}

// The axes of the shadow map. The last points at the lamp.
mat3 lampAxes() {
    vec3 toLamp = normalize(vec3(lampSlant.x * (u_seed < 0.5 ? -1.0 : 1.0), 0.55, lampSlant.y));
    vec3 across = normalize(cross(toLamp, vec3(0.0, -1.0, 0.0)));
    return mat3(across, cross(toLamp, across), toLamp);
}
