// Small, far galaxies at every angle, from the largest to the smallest.
#include "galaxy.glsl"

#stage vertex
#include "sky.glsl"
out vec2 corner;
flat out mat2x3 tints;

void main() {
    uint key = scramble(seedKey() - uint(gl_InstanceID + 1));
    vec4 chance = random4(key);
    vec2 size = 0.17 * inversesqrt(float(gl_InstanceID + 6)) * vec2(1.0, 0.2 + 0.7 * chance.x), drawn = size + pixelSize();
    corner = quadCorner();
    float light = (0.15 + 0.5 * chance.z) * size.y / drawn.y;
    tints = light * mat2x3(colour(OLD), mix(colour(OLD), colour(YOUNG), chance.w));
    gl_Position = clipPosition(skyPoint(key) + rotate(TAU * chance.y) * (drawn * corner));
}

#stage fragment
#include "map.glsl"
in vec2 corner;
flat in mat2x3 tints;

void main() {
    Disc here = unpackDisc(texture(map, 0.5 + 0.5 * corner));
    float squared = dot(corner, corner), window = max(1.0 - squared, 0.0);
    fragColor = vec4(window * (tints * vec2(here.oldStars + 0.01 / (squared + 0.008), 2.0 * here.youngStars)), 0.0);
}
