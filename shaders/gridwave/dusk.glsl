// The camera, and the inks that air.glsl needs. The sun is along -z.
#include "lens.glsl"
#include "wander.glsl"

flat out vec3 lowColour, highColour, coolColour;

void setScene() {
    lowColour = texelFetch(inks, ivec2(0, 0), 0).rgb;
    highColour = texelFetch(inks, ivec2(1, 0), 0).rgb;
    coolColour = texelFetch(inks, ivec2(2, 0), 0).rgb;
    vec3 eye = vec3(0.9 * wander(0.13), 1.7 + 0.3 * wander(0.093), 0.0);
    vec3 ahead = vec3(0.12 * min(extent().x, 2.0) * wander(0.071), (0.08 + 0.055 * wander(0.057)) * extent().y, -1.0);
    lens = lensAt(eye, eye + ahead, 0.05 * wander(0.11), 1.7, 0.0);
}
