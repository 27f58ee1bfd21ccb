// The dim flood of the phosphor, a window mirrored in the glass, and the bezel that they light.

#stage vertex
// Hands the tube its rays and colours.
#include "screen.glsl"

out vec3 ray;
flat out vec3 eye;
flat out vec2 size;
flat out mat3 hues;

void main() {
    aim();
    eye = lens.eye;
    size = divisions();
    hues = phosphors();
    ray = lensRay(quadCorner() * extent() / u_zoom_scale);
    gl_Position = vec4(quadCorner(), 0.0, 1.0);
}

#stage fragment
#include "falloff.glsl"

in vec3 ray;
flat in vec3 eye;
flat in vec2 size;
flat in mat3 hues;

const float CORNER = 1.1;

float outsideBox(vec2 place, vec2 halfSize, float corner) {
    return length(max(abs(place) - halfSize + corner, 0.0)) - corner;
}

void main() {
    vec2 place = eye.xy - ray.xy * (eye.z + 0.7) / min(ray.z, -0.01), share = place / size;
    float outside = outsideBox(place, size + 0.4, CORNER);
    vec3 glass = hues[1] * (0.002 + 0.022 * bell(0.75 * share)) * (1.0 - smoothstep(-0.7, 0.05, outside));

    vec2 mirrored = share + 0.03 * eye.xy - vec2(-0.55, 0.65) + 0.15 * share.yx * share.x;
    glass += vec3(0.004) * (1.0 - smoothstep(-0.12, 0.1, outsideBox(mirrored, vec2(0.3, 0.4), 0.15))) * (1.0 - smoothstep(-0.2, 0.0, outside));
    vec3 bezel = (hues[1] + 0.3) * (0.016 - 0.012 * clamp(share.y, -1.0, 1.0)) * smoothstep(0.05, 0.3, outside) * bell(3.0 * (outside - 0.3));
    fragColor = vec4(glass + bezel, 1.0);
}
