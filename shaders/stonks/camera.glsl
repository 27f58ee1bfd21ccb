// The camera and the colours. The chart stands in the plane z = 0, with the present at x = 0, and y = 0 follows the trend.
#include "aspect.glsl"
#include "camera-lens.glsl"
#include "wander.glsl"

const float WATER = -6.2;

// The colours of a rise, a fall, the grid, the figures and the mist.
vec3 rising = vec3(0.0), falling = vec3(0.0), grid = vec3(0.0), pale = vec3(0.0), mist = vec3(0.0);

// A wide screen looks further into the past, and an upright one at the present.
void setCamera() {
    rising = texelFetch(lights, ivec2(8, 0), 0).rgb;
    falling = texelFetch(lights, ivec2(9, 0), 0).rgb;
    // Where the two are alike in hue, they must differ in lightness.
    falling *= min(0.22 + distance(rising, falling), 1.0);
    grid = texelFetch(lights, ivec2(10, 0), 0).rgb;
    pale = mix(grid, vec3(1.0), 0.6);
    mist = mix(grid, rising, 0.25) + 0.06;

    lens = cameraLens(aperture);
    vec3 target = lens.eye + lens.focus * lens.axes[2];
    target.x *= 1.0 + 0.5 * wideness() - 0.6 * uprightness();
    lens = lensAt(lens.eye, target + vec3(0.5 * wander(0.071), 0.4 * wander(0.093), 0.0), 0.015 * wander(0.057), lens.power, aperture);
    lens.power *= 1.0 - 0.22 * uprightness();
}
