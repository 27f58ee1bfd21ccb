// What the sky and the water share: the camera, the sun, the colours and the air.
// Lengths are in metres, with y up and z towards the horizon.
#include "constants.glsl"

const int MOON = 1;

// Waves come four at a time, one in each part of a vec4. The first two give their cycles a metre along x and z.
const vec4 SWELL_X = vec4(0.009, -0.027, 0.066, -0.078);
const vec4 SWELL_Z = vec4(0.034, 0.051, 0.071, 0.139);
const vec4 SWELL_HEIGHT = vec4(1.0, 0.6, 0.37, 0.23);      // from trough to crest
const vec4 SWELL_RATE = vec4(0.105, 0.134, 0.173, 0.223);  // cycles a second: under half of a real sea's

#stage vertex
// What is the same for every pixel: the camera, the sun and the colours.
#include "aspect.glsl"
#include "hash.glsl"
#include "ink.glsl"
#include "rotate.glsl"
#include "wander.glsl"

out vec3 heading;
flat out float pixel;  // a pixel's width at a distance of 1
flat out float time, eyeHeight;
flat out vec4 swellCycles;
flat out vec3 sun;  // or the moon
flat out vec3 sunColour, duskColour, skyColour, waterColour;

// The camera rises and rolls a little, as if on a boat. The quad reaches from the horizon to the screen's top or bottom.
void placeCamera(vec2 longestCycles, float edge) {
    eyeHeight = 2.0 + swell * (0.8 + 0.3 * dot(SWELL_HEIGHT.xy, cos(TAU * longestCycles)));
    float power = (2.55 + 0.35 * uprightness() + 0.3 * wideness()) * clamp(u_zoom_scale, 0.5, 3.0);
    pixel = 2.0 / (min(u_resolution.x, u_resolution.y) * power);
    mat2 roll = rotate(0.012 * swell * wander(0.31));
    float lift = (0.1 + 0.05 * wander(0.043)) * extent().y;

    // The two quads meet a pixel above the horizon, so that the water can antialias it.
    vec2 point = quadCorner() * extent();
    if (quadCorner().y != edge) point.y = (lift + pixel * power - roll[0].y * point.x) / roll[1].y;
    heading = vec3((roll * point - vec2(0.0, lift)) / power, 1.0);
    gl_Position = vec4(point / extent(), 0.0, 1.0);
}

// The sun takes the palette's closest thing to gold. Sky and water keep some blue, so that they read as such.
void chooseColours() {
    sunColour = hueLike(vec3(1.0, 0.45, 0.1));
    sunColour = mix(sunColour / max(sunColour.r, max(sunColour.g, sunColour.b)), vec3(1.0), 0.04);
    duskColour = sunColour * mix(sunColour, vec3(1.0), 0.4);
    duskColour /= max(0.3 + 1.6 * duskColour.g, 1.0);  // or a green or white horizon would glare
    skyColour = mix(hueLike(vec3(0.05, 0.3, 1.0)), vec3(0.06, 0.27, 0.75), 0.68);
    waterColour = mix(hueLike(vec3(0.02, 0.9, 0.7)), vec3(0.03, 0.65, 0.62), 0.55);
    if (light == MOON) {
        sunColour = 0.26 * mix(skyColour, vec3(0.8, 0.95, 1.0), 0.42);
        duskColour = 0.25 * sunColour + 0.15 * skyColour;
        skyColour *= 0.26;
        waterColour *= 0.09;
    }
}

// `edge` is 1 for the sky and -1 for the water.
void coverHalf(float edge) {
    time = now() + 600.0 * u_seed;
    swellCycles = fract(SWELL_RATE * time + random4(seedKey()));
    float elevation = (light == MOON ? 0.15 : 0.075) + 0.02 * wander(0.017);
    sun = normalize(vec3(0.15 * min(extent().x, 2.5) * wander(0.011), elevation, 1.0));
    placeCamera(swellCycles.xy, edge);
    chooseColours();
}

#stage fragment
#include "falloff.glsl"

in vec3 heading;
flat in float pixel;
flat in float time, eyeHeight;
flat in vec4 swellCycles;
flat in vec3 sun;
flat in vec3 sunColour, duskColour, skyColour, waterColour;

// 1 at the sun, and a half at 4 degrees from it. Its powers make the tighter glows.
float nearSun(vec3 ray) { return 0.005 / (0.005 + dot(ray.xy - sun.xy, ray.xy - sun.xy)); }

// 1 above and below the sun, and 0 well to either side.
float towardsSun(vec3 ray) {
    float share = max(1.0 - 0.75 * (ray.x - sun.x) * (ray.x - sun.x), 0.0);
    share *= share;
    return share * share;
}

// The air alone: a dome that pales downwards, a warm band along the horizon, and a glow round the sun.
vec3 air(vec3 ray) {
    float towards = towardsSun(ray), band = bell(ray.y * (11.0 - 4.5 * towards)), low = bell(2.6 * ray.y);
    vec3 dome = skyColour * (0.045 + 0.11 * low) + waterColour * (0.13 * low * low);
    vec3 warm = mix(sunColour, duskColour, band * band);
    float warmth = band * (0.1 + 0.8 * towards * towards) + 1.2 * low * nearSun(ray);
    return dome * (1.0 - band * (0.5 + 0.5 * towards)) + warm * warmth;
}
