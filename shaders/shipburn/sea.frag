// Each ripple mirrors the part of the picture that it faces.
#include "ship.glsl"

#stage vertex
out vec3 ray;
// From a direction to a place on the screen, before the division by depth.
flat out mat3 toScreen;
flat out vec3 eye;
// The mipmap level at a range of 1, and how steep the waves are.
flat out float nearLevel, steepness;

void main() {
    aim();
    vec2 point = coverSide(-1.0, 0.0), scale = 0.5 * clipPosition(vec2(lens.power)).xy;
    ray = lensRay(point);
    toScreen = mat3(lens.axes[0] * scale.x, lens.axes[1] * scale.y, lens.axes[2]);
    eye = u_eye;
    nearLevel = log2(0.5 * float(textureSize(waves, 0).x) * pixelSize());
    steepness = 0.02 + 0.2 * swell;
    gl_Position = clipPosition(point);
}

#stage fragment
#include "falloff.glsl"

in vec3 ray;
flat in mat3 toScreen;
flat in vec3 eye;
flat in float nearLevel, steepness;

vec2 slopeAt(vec2 p, float range) {
    float level = nearLevel + 1.5 * log2(range);
    return (4.0 * textureLod(waves, p * vec2(0.5, 0.7), level).xy - 2.0) * steepness;
}

void main() {
    float range = eye.y / max(-ray.y, 0.002);
    vec3 point = eye + range * ray;
    vec2 slope = slopeAt(point.xz, range);
    // The ray and the normal are both near enough to a length of 1.
    vec3 normal = vec3(slope.x, 1.0, slope.y), bounced = reflect(ray, normal);
    bounced.y = abs(bounced.y);
    // In front of the ship the ray meets the upright plane through her side, and behind her only the sky.
    float further = point.z > 0.0 ? min(point.z / max(-bounced.z, 0.05), 6.0) : 6.0;
    vec3 seen = (point + further * bounced - eye) * toScreen;
    vec2 place = 0.5 + seen.xy / max(seen.z, 0.1);
    vec3 light = textureLod(mirror, place, 0.0).rgb * bell(3.0 * max(place.y - 0.9, 0.0));
    fragColor = vec4(light * (0.04 + fresnel(-dot(ray, normal), 0.1)), 1.0);
}
