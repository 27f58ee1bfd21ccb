#include "noise.glsl"

in vec2 local;
in float line;
flat in vec3 hem, crown;
flat in float softness;

void main() {
    float across = 1.0 - local.x * local.x, left = 1.0 - local.y, steep = left * left * left;
    float threads = 1.0 + (noise(line) - 0.5) * (1.1 - 0.8 * steep);
    vec3 light = hem * steep * (0.4 + steep * steep) + crown * 0.6 * local.y * left * left;
    fragColor = vec4(light * threads * across * across * smoothstep(0.0, softness, local.y), 0.0);
}
