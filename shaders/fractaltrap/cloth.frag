// Shows the bed through the camera. At `high` its mipmaps give the depth of field.
#include "set.glsl"
#include "table.glsl"

#stage vertex
out vec3 ray;
// Defocus at the eye and for each unit of depth, a pixel's width for each unit of depth, and the bed's size.
flat out vec4 optics;
flat out mat4x3 materials;

void main() {
    aim();
    ray = lensRay(quadCorner() * extent() / u_zoom_scale);
    optics = vec4(0.5 * blurAt(0.0).x, 0.5 * (blurAt(1.0) - blurAt(0.0)).x, blurAt(1.0).y, min(textureSize(bed, 0).x, textureSize(bed, 0).y));
    materials = mat4x3(1.7 * colourOf(GLASS), 1.5 * colourOf(GEM), 2.2 * colourOf(GOLD), colourOf(SATIN));
    gl_Position = vec4(quadCorner(), 0.0, 1.0);
}

#stage fragment
in vec3 ray;
flat in vec4 optics;
flat in mat4x3 materials;

void main() {
    float depth = u_eye.y / max(-ray.y, 0.02);
    vec2 place = (u_eye.xz + ray.xz * depth) * vec2(1.0, -1.0);
    float blur = max(abs(optics.x + optics.y * depth), optics.z * depth);
    vec4 shares = textureLod(bed, bedUv(place), log2(blur * optics.w * 0.5 / (reach + 2.0 * length(place))));
    fragColor = vec4(materials * (shares * shares) * pool(place), 1.0);
}
