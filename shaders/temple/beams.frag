// The sunlit dust along each ray, summed as far as eight distances, as square roots. A ray that meets the water goes on
// as its reflection.
#include "camera.glsl"
#include "slices.glsl"

#stage vertex
out vec3 heading;
flat out vec3 origin;

void main() {
    origin = eye();
    heading = rayThrough(quadCorner());
    gl_Position = vec4(quadCorner(), 0.0, 1.0);
}

#stage fragment
#include "rolled.glsl"

in vec3 heading;
flat in vec3 origin;
layout(location = 0) out vec4 near;
layout(location = 1) out vec4 far;

void main() {
    vec3 ray = normalize(heading);
    float jitter = fract(dot(mod(floor(gl_FragCoord.xy), 2.0), vec2(0.5, 0.75)) + 0.125);
    float scatter = 0.18 * dust / (1.25 - 0.9 * dot(ray, normalize(towardsLight())));
    near = far = vec4(0.0);
    for (int index = 0; index < keepRolled(8 * AIR_STEPS, dusty); index++) {
        float slice = (float(index) + jitter) / float(AIR_STEPS), range = sliceRange(slice);
        vec3 point = origin + ray * range;
        float weight = point.y < 0.0 ? 0.5 : 1.0;
        point.y = abs(point.y);
        weight *= clamp(0.35 * (ROOF - point.y), 0.0, 1.0) * (0.5 + 0.08 * point.y) * sliceThickness(slice) / float(AIR_STEPS);
        // The air near the eye is clear, or a beam would veil the whole view.
        weight *= smoothstep(4.0, 12.0, range);
        float light = scatter * weight * sunlitAt(textureLod(dusty, sunlitUv(point), 0.0), point.y);
        near += light * step(slice, vec4(1.0, 2.0, 3.0, 4.0));
        far += light * step(slice, vec4(5.0, 6.0, 7.0, 8.0));
    }
    near = sqrt(near);
    far = sqrt(far);
}
