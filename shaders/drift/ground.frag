// The filaments' light on the ground and in the air above it.
#include "field.glsl"
#include "fluid.glsl"
#include "roles.glsl"
#include "smooth-lookup.glsl"
#include "twilight.glsl"

void main() {
    lens = cameraLens(0.0);
    vec3 ray = lensRay(viewPoint(gl_FragCoord.xy)), light = vec3(0.0);
    for (int layer = 0; layer < 2; layer++) {
        float depth = (lens.eye.y - 0.1 * float(layer)) / max(-ray.y, 0.02);
        vec3 met = (lens.eye + depth * ray) / fieldScale();
        light += smoothLookup(lights, fluidPlace(vec2(met.x, -met.z))) * clearness(depth);
    }
    fragColor = vec4(0.007 * glow * light + 0.004 * twilight(tide - 0.3, 0.5), 1.0);
}
