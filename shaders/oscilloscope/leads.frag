// The two probe leads, which droop from their sockets and trail across the bench.
#include "surface.glsl"

const float RADIUS = 0.2;

#stage vertex
#include "controls.glsl"
#include "grid-point.glsl"

out float across, upward;

vec3 leadPoint(float along) {
    vec2 socket = LAYOUT[gl_InstanceID == 0 ? 4 : 11].centre;
    float aside = 13.0 * along * along, drop = smoothstep(0.0, 0.5, along);
    return vec3(socket.x + aside * (gl_InstanceID == 0 ? -4.0 : 3.0) * along, mix(socket.y, BENCH + RADIUS, drop), 2.0 + 7.0 * sin(2.6 * along));
}

void main() {
    aim();
    vec3 point = leadPoint(gridPoint().x), side = normalize(cross(leadPoint(gridPoint().x + 0.002) - point, point - lens.eye));
    across = (2.0 * gridPoint().y - 1.0) * (RADIUS + length(blurAt(depthOf(point))));
    upward = dot(side, TO_LAMP);
    coverPoint(point + across * side);
}

#stage fragment
in float across, upward;

void main() {
    float blur = length(blurs), cover = band(across, RADIUS, blur);
    vec3 lit = lamp * lampAt(eye.xy + ray.xy) + 0.04 * glow;
    fragColor = vec4(lit * (0.012 * cover + 0.3 * band(across - 0.6 * RADIUS * upward, 0.03, blur + 0.04)), cover);
}
