// Works out the light once a frame, for lighting.glsl to read.
#include "hour.glsl"
#include "role-uniforms.glsl"

// How far the exposure makes up for a darker sky: at 1, dusk would be as bright as noon.
const float ADAPTATION = 0.89;

void main() {
    // The sky overhead, on the light's side, opposite, and in view.
    vec3 rays[] = vec3[](onLightSide(0.9), onLightSide(0.14), onLightSide(0.3) * vec3(-1.0, 1.0, -1.0), normalize(vec3(0.0, 0.12, 1.0)));
    const float WEIGHTS[] = float[](0.5, 0.02, 0.28, 0.2);
    float mean = 1.8e-4;
    for (int i = 0; i < 4; i++) mean += WEIGHTS[i] * saver_luminance(skyFrom(rays[i], sun(), 8));
    // Under a high sun the land would glare, and a sea of cloud even more.
    float exposure = 0.275 * pow(mean, -ADAPTATION) / (1.0 + (0.4 + 1.3 * fog_cover * fog_cover) * max(sun().y, 0.0));

    int texel = int(gl_FragCoord.x);
    fragColor = texel < 3 ? vec4(skyRadiance(rays[texel], exposure, 8), 0.0) : vec4(exposure, night() > 0.0 ? moon().y : sun().y, moonshine(), night());
}
