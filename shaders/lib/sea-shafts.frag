// Shafts of sunlight for sea-light.glsl, as the backdrop of a `[finish]`: the caustics, summed along each ray as far as
// `solid` says that it goes. It needs a constant SHAFT_STEPS and a variable or parameter `sunbeams`.

#stage vertex
#include "camera-lens.glsl"

out vec3 ray;

void main() {
    lens = cameraLens(aperture);
    ray = lensRay(quadCorner() * extent() / u_zoom_scale);
    gl_Position = vec4(quadCorner(), 0.0, 1.0);
}

#stage fragment
#include "rolled.glsl"
#include "sea-light.glsl"

const float NEAREST = 1.2, FARTHEST = 8.0;

in vec3 ray;

void main() {
    float reach = unpackedDepth(texture(solid, gl_FragCoord.xy / u_resolution).a), sum = 0.0;
    for (int index = 0; index < keepRolled(SHAFT_STEPS, caustics); index++) {
        float depth = mix(NEAREST, FARTHEST, (float(index) + 0.5) / float(SHAFT_STEPS));
        vec3 point = u_eye + depth * ray;
        float stored = textureLod(caustics, 0.11 * alongSun(point), log2(float(textureSize(caustics, 0).x) / 96.0)).g;
        float beam = max(16.0 * stored * stored - 0.9, 0.0);
        sum += beam * clamp(reach - depth, 0.0, 1.0) * smoothstep(-0.3, 2.5, point.y) / (1.0 + 0.25 * depth);
    }
    // A bright shaft in front of a near stone would make the stone look like glass.
    sum *= smoothstep(2.5, 8.5, reach);
    float sunward = 0.5 + 0.5 * dot(normalize(ray), glowDirection());
    vec3 tint = mix(colourOf(SUNLIT_WATER), colourOf(SUNLIGHT), 0.2);
    fragColor = vec4(tint * sunbeams * 1.4 * sunward * sunward * sunward * sum / float(SHAFT_STEPS), 1.0);
}
