// The liquid's surface: a ribbon of paint on black lacquer, wound up by a whirl and stirred by one shearing wave after another.
#include "complex.glsl"
#include "view.glsl"

const int WAVES = 7;
const float SWELLS = 6.5;

// Gives the slope, the height from -1 to 1, and the place across the ribbon, which nears -1 and 1 far from it.
vec4 liquidAt(vec2 p) {
    float calm = 1.0 / (1.0 + 1.3 * dot(p, p));
    vec2 twist = turn(whirl * calm);
    mat2 turned = mat2(twist, -twist.y, twist.x);
    // How p changes across the surface.
    mat2 stretch = turned * (mat2(1.0) + outerProduct(vec2(-p.y, p.x), -2.6 * whirl * calm * calm * p));
    p = turned * p;

    vec2 heading = turn(90.0 * u_seed);
    float frequency = 2.6, pace = 0.11;
    for (int wave = 0; wave < WAVES; wave++) {
        vec2 phase = turn(frequency * (dot(p, heading) + 50.0 * u_seed) + pace * now());
        vec2 shear = swirl * stirring * vec2(-heading.y, heading.x);
        p += shear * phase.y / frequency;
        stretch += outerProduct(shear * phase.x, heading * stretch);
        heading = times(heading, turn(1.95));
        frequency *= 0.93;
        pace *= -0.94;
    }
    vec2 swell = turn(SWELLS * p.x + 0.13 * now()), tide = turn(1.7 * p.y - 0.07 * now());
    float aside = (p.x + 0.16 * tide.y + 0.06 * swell.y) / breadth, thinning = inversesqrt(1.0 + aside * aside);
    vec2 slope = vec2(0.7 * SWELLS * swell.x * thinning, 0.3 * 1.7 * tide.x) * stretch;
    return vec4(slope, 0.7 * swell.y + 0.3 * tide.y, aside * thinning);
}
