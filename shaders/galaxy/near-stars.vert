// Stars of our own galaxy, in front of everything, from the brightest to the faintest.
#include "galaxy.glsl"
#include "sky.glsl"
#include "telescope-star.glsl"

void main() {
    uint key = scramble(seedKey() + uint(gl_InstanceID));
    vec3 tint = mix(mix(colour(YOUNG), colour(OLD), step(0.4, random(key))), colour(STARLIGHT), 0.4);
    drawTelescopeStar(skyPoint(key), stars * tint * 4000.0 * pow(float(gl_InstanceID + 5), -1.25));
}
