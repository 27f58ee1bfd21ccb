// Shows the bed through the camera. At `high` its mipmaps give the depth of field.
#include "set.glsl"
#include "table.glsl"

#stage vertex
// As x and y on the table over the bed's reach, and z upwards.
out vec3 ray;
flat out vec3 eye;
// Defocus at the eye and for each unit of depth, a pixel's width for each unit of depth, and the bed's size.
flat out vec4 optics;
flat out mat4x3 materials;

vec3 overBed(vec3 point) { return vec3(vec2(point.x, -point.z) / bedReach(), point.y); }

void main() {
    aim();
    ray = overBed(lensRay(quadCorner() * extent() / u_zoom_scale));
    eye = overBed(u_eye);
    optics = vec4(0.5 * blurAt(0.0).x, 0.5 * (blurAt(1.0) - blurAt(0.0)).x, blurAt(1.0).y, min(textureSize(bed, 0).x, textureSize(bed, 0).y));
    materials = mat4x3(1.7 * colourOf(GLASS), 1.5 * colourOf(GEM), 2.2 * colourOf(GOLD), colourOf(SATIN));
    gl_Position = vec4(quadCorner(), 0.0, 1.0);
}

#stage fragment
in vec3 ray;
flat in vec3 eye;
flat in vec4 optics;
flat in mat4x3 materials;

float mipmapLevel(vec2 scaled, float depth) {
#if DEFOCUSED_BED
    float blur = max(abs(optics.x + optics.y * depth), optics.z * depth);
    return log2(blur * optics.w * 0.5 / (reach + 2.0 * length(scaled * bedReach())));
#else
    return 0.0;
#endif
}

void main() {
    float depth = eye.z / max(-ray.z, 0.02);
    vec2 scaled = eye.xy + ray.xy * depth;
    vec4 shares = textureLod(bed, bedUv(scaled), mipmapLevel(scaled, depth));
    fragColor = vec4(materials * (shares * shares) * scaledPool(scaled), 1.0);
}
