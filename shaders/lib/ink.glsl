// Colours with a meaning, such as sky or alarm, from whatever the palette has. It reads the palette many times,
// so call it in a pass that draws a buffer of a few texels.
#include "hue.glsl"

// The palette's closest thing to `wanted`. It changes smoothly with both. Pale colours come dimmer, or they would glare.
vec3 hueLike(vec3 wanted) {
    const int TRIES = 24;
    vec3 sum = vec3(0.0);
    for (int index = 0; index < TRIES; index++) {
        vec3 colour = hue((float(index) + 0.5) / float(TRIES)), miss = sqrt(colour) - sqrt(wanted);
        sum += colour * exp(-14.0 * dot(miss, miss));
    }
    sum /= max(sum.r, max(sum.g, sum.b));
    return sum / (1.0 + 0.7 * min(sum.r, min(sum.g, sum.b)));
}
