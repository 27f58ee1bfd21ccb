// The flames, in front of the clouds. Rising eddies tear the fuel's plumes into tongues. Alpha is their heat.
#include "fire.glsl"

#stage vertex
out vec2 place;
// From a length on the ship to one across the screen.
flat out vec2 toScreen;

void main() {
    begin();
    vec2 point = coverSide(1.0, 0.2);
    place = onSheet(point);
    toScreen = 0.5 * clipPosition(vec2(project(vec3(0.0, 0.5, 0.0)).scale)).xy;
    gl_Position = clipPosition(point);
}

#stage fragment
#include "turbulence.glsl"

in vec2 place;
flat in vec2 toScreen;

void main() {
    const vec2 FINENESS = vec2(17.0, 10.0);
    vec2 risen = FINENESS * vec2(place.x - 0.3 * place.y, place.y) - vec2(0.0, 1.9 * time);
    vec2 curled = turbulence(risen, 0.4 * time, 0.62, EDDIES);
    float fed = textureLod(fuel, screenPlace() + 0.6 * toScreen * (curled - risen) / FINENESS, 0.0).r;
    vec4 grain = textureLod(mist, curled * vec2(0.07, 0.04), 0.0);
    float margin = fed * (0.3 + 1.4 * grain.x) - 1.5 * max(0.68 - grain.x, 0.04);
    // Thin sheets of brighter gas keep a broad flame from looking flat.
    float sheets = 0.65 + 0.7 * bell(10.0 * (grain.z - 0.5));
    float heat = sheets * (0.5 * smoothstep(0.0, 0.12, margin) + 0.95 * smoothstep(0.0, 1.2, margin));
    fragColor = vec4(textureLod(clouds, screenPlace(), 0.0).rgb + glowOf(heat + 0.14 * fed), heat);
}
