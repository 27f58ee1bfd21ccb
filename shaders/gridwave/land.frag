#include "overlay.glsl"

in vec3 sight;
in vec3 light;
in vec3 surface;
flat in int isWire;
flat in vec3 lowColour, highColour;

float neon() {
    float core = max(1.0 - surface.x * surface.x, 0.0), glow = 1.0 - abs(surface.y);
    return core * core + 0.035 * glow * glow * glow;
}

// The path that the sun lays on the valley's floor.
vec3 sunPath() {
    vec2 towards = sight.xy / max(-sight.z, 0.1) + vec2(0.0, 0.12);
    float path = 1.0 / (1.0 + dot(towards * towards, vec2(45.0, 16.0)));
    path *= path;
    return 0.5 * path * mix(lowColour, highColour, 0.45 * path);
}

void main() {
    vec4 colour = overlay(isWire == 1 ? light * neon() : light + surface.y * sunPath());
    fragColor = isWire == 1 ? colour : vec4(colour.rgb + dither(), 1.0) * surface.z;
}
