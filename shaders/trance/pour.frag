// Adds the rings' light to the feedback, in soft dabs spread evenly over them.

#stage vertex
#include "music.glsl"

const float DABS = 900.0, GOLDEN = 0.618034, RADIUS = 0.16;

out vec2 corner;
flat out vec3 light;

void main() {
    ivec2 texel = ivec2(vec2(fract(GOLDEN * float(gl_InstanceID)), float(gl_InstanceID) / DABS) * vec2(PIECES, RINGS));
    vec4 ring = texelFetch(lights, texel, 0);
    corner = quadCorner();
    light = 0.03 * echo * heard().step * ring.rgb * ring.rgb / (ring.r + ring.g + ring.b + 0.01) * (0.3 + ring.a);
    gl_Position = clipPosition(texelFetch(places, texel, 0).xy + RADIUS * corner);
}

#stage fragment
in vec2 corner;
flat in vec3 light;

void main() {
    float cover = max(1.0 - dot(corner, corner), 0.0);
    fragColor = vec4(light * cover * cover, 0.0);
}
