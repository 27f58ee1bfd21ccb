// Colours with a meaning, such as sky or alarm, from whatever the palette has. It reads the palette many times,
// so call it in a pass that draws a buffer of a few texels.
#include "hue.glsl"

// The palette's closest thing to `wanted`. It changes smoothly with both. Pale colours come dimmer, or they would glare.
vec3 hueLike(vec3 wanted) {
    const float STEP = 1.0 / 24.0;
    vec3 sum = vec3(0.0);
    // `abs` hides the count from the compiler. Unrolled, the loop takes 256 registers on radeonsi.
    for (float place = 0.5 * STEP; place < 1.0; place = abs(place) + STEP) {
        vec3 colour = hue(place), miss = sqrt(colour) - sqrt(wanted);
        sum += colour * exp(-14.0 * dot(miss, miss));
    }
    sum /= max(sum.r, max(sum.g, sum.b));
    return sum / (1.0 + 0.7 * min(sum.r, min(sum.g, sum.b)));
}
