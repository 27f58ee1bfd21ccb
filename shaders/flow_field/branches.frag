// The bare tree, with the sparks' light on its sides.

#stage vertex
#include "sparks.glsl"

// Across the branch in its radii, and a place in the bark.
out float across;
out vec2 barkPlace;
out vec3 light;
out float blur;

const ivec2 CORNERS[6] = ivec2[](ivec2(-1, 0), ivec2(1, 0), ivec2(-1, 1), ivec2(-1, 1), ivec2(1, 0), ivec2(1, 1));

void main() {
    aimLens(0.0);
    // Twigs come first, so that the limbs lie over them.
    int branch = textureSize(branches, 0).x - 1 - gl_VertexID / 6;
    ivec2 corner = CORNERS[gl_VertexID % 6];
    vec4 here = texelFetch(branches, ivec2(branch, corner.y), 0), other = texelFetch(branches, ivec2(branch, 1 - corner.y), 0);
    Projected seen = project(here.xyz);
    vec2 outward = normalize(seen.point - project(other.xyz).point + 1e-7), heading = corner.y == 0 ? -outward : outward;
    float radius = max(here.w, 0.003) * seen.scale;
    blur = pixelSize() / radius;
    across = float(corner.x) * (1.0 + blur);
    barkPlace = vec2(across * here.w * 14.0, 2.0 * here.y);
    light = sparkHue(0.5) * 0.5 / (1.0 + 0.25 * here.y * here.y);
    gl_Position = clipPosition(seen.point + radius * (across * vec2(-heading.y, heading.x) + (branch == 0 ? 0.0 : 0.4) * outward));
}

#stage fragment
#include "band.glsl"
#include "noise.glsl"

in float across, blur;
in vec2 barkPlace;
in vec3 light;

void main() {
    float cover = band(across, 1.0, blur), rim = min(across * across, 1.0), bark = noise(vec2(3.0, 2.5) * barkPlace);
    fragColor = vec4(light * (0.1 + 0.9 * rim * rim) * (0.2 + 1.6 * bark * bark) * cover * cover, cover);
}
