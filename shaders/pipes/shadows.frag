// The pipes as the lamp sees them. See lamplight.glsl.
#include "stage.glsl"

#stage vertex
#include "stroke.glsl"

// Across the stroke from -1 to 1, how far it is from each end in fades, and the height towards the lamp.
out vec4 stroke;

const float FADE = 0.15;

void main() {
    Stroke drawn = strokeOf(gl_InstanceID);
    vec2 corner = quadCorner();
    mat3 axes = lampAxes();
    vec3 from = drawn.from * axes, to = drawn.to * axes;
    float reach = distance(from.xy, to.xy);
    vec2 heading = (to.xy - from.xy) / max(reach, 1e-4);
    vec3 point = corner.x < 0.0 ? from : to;
    point.xy += corner.x * FADE * heading + corner.y * (drawn.radius * 1.3 + 0.14) * vec2(-heading.y, heading.x);
    stroke = vec4(corner.y, (0.5 + 0.5 * vec2(corner.x, -corner.x)) * (1.0 + 0.5 * reach / FADE), point.z);
    gl_Position = drawn.radius == 0.0 ? NOWHERE : vec4(point.xy / SHADOW_REACH, 0.0, 1.0);
}

#stage fragment
in vec4 stroke;

void main() {
    float profile = 1.0 - stroke.x * stroke.x, ends = min(stroke.y, 1.0) + min(stroke.z, 1.0) - 1.0;
    fragColor = vec4(max(ends, 0.0) * profile * profile * profile * shadowWeight(stroke.w));
}
