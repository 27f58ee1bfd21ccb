// The fluid carries itself along, and slowly changing gusts push it. z is a dye, which picks the colour.
#include "field.glsl"
#include "fluid.glsl"
#include "noise.glsl"

const float PACE = 0.65;     // the fluid's seconds to one of the clock's
const float PUSH = 0.16, DRAG = 0.3, DYEING = 0.22;
const float HURRIED_STEP = 0.15;

// The gusts blow along the contours of this.
float streamAt(vec2 point) {
    vec3 place = vec3(0.8 * eddies * turmoil * point + 90.0 * u_seed, 0.07 * now());
    return noise(place) + 0.3 * noise(mat3(1.6, 1.2, 0.0, -1.2, 1.6, 0.0, 0.0, 0.0, 1.7) * place);
}

void main() {
    const float NEAR = 0.08;
    vec2 point = fluidPoint(gl_FragCoord.xy);
    float seconds = u_frame < HURRIED_FRAMES ? HURRIED_STEP : PACE * timeStep();
    vec2 gust = (vec2(streamAt(point + vec2(0.0, NEAR)), streamAt(point)) - vec2(streamAt(point), streamAt(point + vec2(NEAR, 0.0)))) / (NEAR * eddies * turmoil);
    float dye = 2.0 * noise(vec3(0.7 * point - 50.0 * u_seed, 0.03 * now())) - 1.0;

    vec4 carried = carriedFlow(point, seconds);
    vec2 velocity = carried.xy * exp(-DRAG * seconds) + PUSH * seconds * gust;
    fragColor = vec4(velocity, mix(dye, carried.z, exp(-DYEING * seconds)), 0.0);
}
