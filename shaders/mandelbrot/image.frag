#include "finish.glsl"

in vec2 inNewer;
in vec2 inOlder;
in vec2 fromMiddle;
flat in float newness;
flat in mat4x3 colours;

void main() {
    vec4 lights = mix(texture(older, inOlder), texture(newer, inNewer), newness);
    lights *= 1.22 - 0.28 * dot(fromMiddle, fromMiddle);
    fragColor = finish(colours * (lights * lights));
}
