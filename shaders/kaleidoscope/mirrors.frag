// Reflects each point until it lands in the wedge.
#include "wedge.glsl"

#stage vertex
#include "complex.glsl"

out vec2 point;

void main() {
    vec2 middle = WANDER * sin(vec2(0.05, 0.037) * now());
    point = times(quadCorner() * extent() - middle, turn(0.02 * now() + 9.0 * u_seed));
    gl_Position = vec4(quadCorner(), 0.0, 1.0);
}

#stage fragment
in vec2 point;

// To the clockwise side of a mirror that lies in this direction.
vec2 fold(vec2 p, vec2 mirror) {
    vec2 normal = vec2(-mirror.y, mirror.x);
    return p - 2.0 * max(dot(p, normal), 0.0) * normal;
}

void main() { fragColor = texture(wedge, inBuffer(fold(fold(abs(point), FAR_MIRROR.yx), FAR_MIRROR))); }
