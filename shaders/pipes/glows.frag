// The glow in the air round each tip.

#stage vertex
#include "stage.glsl"

out vec2 corner;
flat out vec3 light;

void main() {
    setCamera();
    vec4 tip = texelFetch(tips, ivec2(gl_InstanceID, 0), 0);
    Projected seen = project(tip.xyz);
    corner = quadCorner();
    light = tip.w * sqrt(texelFetch(inks, ivec2(0, 0), 0).rgb + 0.04);
    gl_Position = tip.w > 0.0 ? clipPosition(seen.point + 1.2 * seen.scale * corner) : NOWHERE;
}

#stage fragment
in vec2 corner;
flat in vec3 light;

void main() {
    float away = dot(corner, corner), inside = max(1.0 - away, 0.0);
    vec3 colour = light * 0.55 * inside * inside / (1.0 + 18.0 * away);
    fragColor = vec4(colour, 0.6 * max(colour.r, max(colour.g, colour.b)));
}
