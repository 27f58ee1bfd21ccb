// Adds the sheets to `ink`: see layers.glsl. A ray that meets one at a slant passes through more ink, which draws every fold as a line.

#stage vertex
#include "camera-lens.glsl"
#include "grid-point.glsl"
#include "plumes.glsl"
#include "project.glsl"

const float NEARNESS = 6.0;  // the logarithm of how much more ink weighs for each unit that it is nearer
const float DEFOCUS = 0.2;

out vec4 surface;
out vec4 material;

void main() {
    ivec2 texel = ivec2(gl_InstanceID % TILES_A_ROW, gl_InstanceID / TILES_A_ROW) * TILE_TEXELS + gridVertex() + 1;
    vec4 here = texelFetch(points, texel, 0), coat = texelFetch(coats, texel, 0);
    vec3 around = texelFetch(points, texel + ivec2(1, 0), 0).xyz - texelFetch(points, texel - ivec2(1, 0), 0).xyz;
    vec3 along = texelFetch(points, texel + ivec2(0, 1), 0).xyz - texelFetch(points, texel - ivec2(0, 1), 0).xyz;
    vec3 normal = normalize(cross(around, along) + 1e-12);

    lens = cameraLens(0.0);
    float nearer = lens.focus - depthOf(here.xyz), softness = coat.w + DEFOCUS * abs(nearer);
    surface = vec4(dot(normal, normalize(lens.eye - here.xyz)), dot(normal, normalize(vec3(lamp, 0.45))), here.w, softness);
    material = vec4(coat.xyz, exp(NEARNESS * clamp(nearer, -0.8, 0.8)));
    gl_Position = coat.w > 0.0 ? throughLens(here.xyz) : NOWHERE;
}

#stage fragment
in vec4 surface;   // how squarely it faces the eye and the lamp, its thickness, and how soft its folds are
in vec4 material;  // its place in `streaks`, its ink, and its weight

void main() {
    float facing = surface.x * surface.x, edge = surface.w + 0.7 * fwidth(surface.x);
    // One over the cosine, but falling to nothing at the outline.
    float slant = inversesqrt(facing + edge * edge);
    // A sliver of a triangle can give values from beyond its corners.
    float nearness = clamp(material.w, 0.0, 500.0), second = clamp(material.z, 0.0, 1.0);
    float depth = max(surface.z, 0.0) * textureLod(streaks, material.xy, 0.0).x * (2.0 * facing * slant * slant) * slant;
    float lit = max(0.5 + 0.5 * surface.y * clamp(4.0 * surface.x, -1.0, 1.0), 0.0), weight = depth * nearness;
    // The lamp is in front, so far sheets are dimmer.
    float light = (0.1 + 1.8 * lit * lit * lit + 0.09 * slant) * sqrt(sqrt(min(nearness, 6.0)));
    fragColor = vec4(weight * light * vec2(1.0 - second, second), weight, depth);
}
