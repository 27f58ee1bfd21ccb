// Polished steel, which mirrors the arcs and one dim lamp overhead.

#stage vertex
// A rod, then its ball, for the terminal and for each electrode.
#include "apparatus.glsl"

// From the middle of a ball, or from the axis of a rod, in radii.
out vec2 offset;
out vec2 point;
flat out float radius;
flat out vec3 ambient;

const float MARGIN = 1.15;

void main() {
    if (gl_InstanceID / 2 > electrodes) {
        gl_Position = NOWHERE;
        return;
    }
    Ball ball = ballAt(gl_InstanceID / 2);
    vec2 corner = quadCorner();
    bool isRod = gl_InstanceID % 2 == 0;
    radius = ball.radius * (isRod ? 0.24 : 1.0);
    offset = MARGIN * (isRod ? corner.y * vec2(-ball.rod.y, ball.rod.x) : corner);
    point = ball.centre + radius * offset + (isRod ? (1.0 + corner.x) * 2.0 * ball.rod : vec2(0.0));
    ambient = (plasma()[2] + 0.4) * (isRod ? 0.7 : 1.0);
    gl_Position = clipPosition(point);
}

#stage fragment
#include "falloff.glsl"
#include "finish.glsl"
#include "view.glsl"

in vec2 offset;
in vec2 point;
flat in float radius;
flat in vec3 ambient;

void main() {
    float away = length(offset), cover = clamp((1.0 - away) * radius / pixelSize() + 0.5, 0.0, 1.0);
    float facing = sqrt(max(1.0 - away * away, 0.0));
    vec2 mirrored = point + 1.5 * offset * facing * facing;
    vec3 arcs = textureLod(glow, 0.5 + 0.5 * clipPosition(mirrored).xy, 0.0).rgb * smoothstep(0.15, 0.7, away);
    vec3 lamp = ambient * (0.5 * bell((offset - vec2(-0.3, 0.5)) * vec2(4.5, 6.5)) + 0.002 + 0.05 * fresnel(facing, 0.0));
    fragColor = finish(arcs * (1.1 - 0.7 * facing) + lamp) * cover;
}
