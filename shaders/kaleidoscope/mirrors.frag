// Reflects each point until it lands in the wedge.
#include "wedge.glsl"

#stage vertex
out vec2 point;
// Each fold at least halves the angle that is left, so these four serve for up to 16 mirrors.
flat out mat4x2 folds;
flat out float density;

void main() {
    vec2 middle = WANDER * sin(vec2(0.05, 0.037) * now());
    point = times(quadCorner() * extent() - middle, turn(0.02 * now() + 9.0 * u_seed));
    folds = mat4x2(mirrorNumber(8), mirrorNumber(4), mirrorNumber(2), mirrorNumber(1));
    density = wedgeDensity();
    gl_Position = vec4(quadCorner(), 0.0, 1.0);
}

#stage fragment
in vec2 point;
flat in mat4x2 folds;
flat in float density;

// To the clockwise side of a mirror that lies in this direction.
vec2 fold(vec2 p, vec2 mirror) {
    vec2 normal = vec2(-mirror.y, mirror.x);
    return p - 2.0 * max(dot(p, normal), 0.0) * normal;
}

void main() {
    vec2 p = vec2(point.x, abs(point.y));
    for (int i = 0; i < 4; i++) p = fold(p, folds[i]);
    fragColor = texture(wedge, inBuffer(p, density));
}
