// The fire's light. A vertex shader calls begin() first.
#include "falloff.glsl"
#include "ship.glsl"

#stage vertex
flat out mat3 hues;
flat out vec3 night;
flat out vec2 pixelShare;
flat out float time;

vec3 colourAt(int index) { return texelFetch(colours, ivec2(index, 0), 0).rgb; }

void begin() {
    aim();
    hues = mat3(colourAt(0), colourAt(1), colourAt(2));
    night = colourAt(3);
    pixelShare = 1.0 / u_resolution;
    time = now();
}

#stage fragment
flat in mat3 hues;
flat in vec3 night;
flat in vec2 pixelShare;
flat in float time;

vec3 glowOf(float heat) {
    float square = heat * heat;
    return hues * vec3(heat / (1.0 + 2.0 * heat), 0.8 * square, 0.45 * square * square);
}

vec2 screenPlace() { return gl_FragCoord.xy * pixelShare; }
