// The underside of the surface for sea-light.glsl, and the open water below it. Draw it last, as a grid with
// depth = "test". It needs `slopes` from sea-waves.frag, and the variable `surface_height`.
#include "falloff.glsl"
#include "sea-light.glsl"

#stage vertex
#include "grid-point.glsl"

out vec3 ray, water;
flat out vec3 sunlit, sky;

void main() {
    lens = cameraLens(aperture);
    vec2 corner = 2.0 * gridPoint() - 1.0;
    ray = lensRay(corner * extent() / u_zoom_scale);
    water = openWater(normalize(ray));
    sunlit = colourOf(SUNLIT_WATER);
    sky = colourOf(SUNLIGHT);
    gl_Position = vec4(corner, 0.9999, 1.0);
}

#stage fragment
in vec3 ray, water;
flat in vec3 sunlit, sky;

void main() {
    float depth = (surface_height - u_eye.y) / max(ray.y, 0.01);
    vec3 heading = normalize(ray);
    vec2 place = u_eye.xz + depth * ray.xz;
    vec2 slope = 1.9 * textureLod(slopes, 0.16 * place, 0.0).xy + 1.4 * textureLod(slopes, place * mat2(0.5, 0.3, -0.3, 0.5), 0.0).xy;

    // At a glancing angle the surface mirrors the sea floor. The sky shows only where a wave faces the eye enough.
    float facing = heading.y + dot(slope, heading.xz);
    float sunward = clamp(dot(heading, normalize(sun)) + 0.6 * dot(slope, sun.zx), 0.0, 1.1);
    sunward *= sunward * sunward;
    vec3 mirrored = water * (0.45 + 1.2 * smoothstep(0.0, 0.4, facing)) + 0.16 * sunlit * smoothstep(0.2, 0.6, facing);
    vec3 through = (0.2 * sunlit + sky * (0.05 + 1.1 * sunward * sunward)) * smoothstep(0.56, 0.62, facing) * bell(12.0 * (facing - 0.6));
    float clear = exp(-depth * length(ray) * murk / (1.3 * VISIBILITY));
    fragColor = packedLight(mix(water, mirrored + through, clear), 1.0 / depth);
}
