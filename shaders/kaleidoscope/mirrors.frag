// Reflects each point until it lands in the wedge.
#include "wedge.glsl"

in vec2 point;

// To the clockwise side of a mirror that lies in this direction.
vec2 fold(vec2 p, vec2 mirror) {
    vec2 normal = vec2(-mirror.y, mirror.x);
    return p - 2.0 * max(dot(p, normal), 0.0) * normal;
}

void main() { fragColor = texture(wedge, inBuffer(fold(fold(abs(point), FAR_MIRROR.yx), FAR_MIRROR))); }
