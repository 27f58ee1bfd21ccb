// The camera and the lamp.
#include "aspect.glsl"
#include "project.glsl"
#include "wander.glsl"

// The shadow map reaches this far each way.
const float SHADOW_REACH = 17.0;

float shadowWeight(float height) { return exp2(0.6 * height); }

vec3 cameraPlace() {
    float azimuth = (0.5 - 0.2 * wideness()) * wander(0.021) + 0.08 * wander(0.047);
    return orbit(azimuth, 0.17 + (0.2 - 0.08 * uprightness()) * wander(0.029),
            16.8 + 1.5 * wideness() + 0.7 * wander(0.037));
}

float cameraPower() { return 2.75 + 0.9 * wideness(); }

void setCamera() { lens = lensAt(cameraPlace(), vec3(0.0), 0.07 * wander(0.017), cameraPower(), 0.0); }

// The axes of the shadow map. The last points at the lamp.
mat3 lampAxes() {
    vec3 toLamp = normalize(vec3(-0.62 + 0.14 * wander(0.033), 0.75, 0.3 + 0.1 * wander(0.025)));
    vec3 across = normalize(cross(toLamp, vec3(0.0, 0.0, 1.0)));
    return mat3(across, cross(toLamp, across), toLamp);
}
