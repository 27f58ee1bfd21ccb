// What the sky and the water share: the camera, the light and the colours.
// Lengths are in metres, with y up and z towards the horizon.
#include "constants.glsl"
#include "sky-light.glsl"

const int SUN = 0, MOON = 1;  // the choices of `light`

// Waves come four at a time, one in each part of a vec4. The first two give their cycles a metre along x and z.
const vec4 SWELL_X = vec4(0.009, -0.027, 0.066, -0.078);
const vec4 SWELL_Z = vec4(0.034, 0.051, 0.071, 0.139);
const vec4 SWELL_HEIGHT = vec4(1.0, 0.6, 0.37, 0.23);      // from trough to crest
const vec4 SWELL_RATE = vec4(0.105, 0.134, 0.173, 0.223);  // cycles a second: under half of a real sea's

float highestCrest() { return 0.57 * swell * dot(SWELL_HEIGHT, vec4(1.0)); }

#stage vertex
#include "aspect.glsl"
#include "rotate.glsl"
#include "sky-hues.glsl"
#include "wander.glsl"

out vec3 heading;
flat out float pixel;  // a pixel's width at a distance of 1
flat out float time;
flat out SkyLight sky;

float lensPower() { return (2.55 + 0.35 * uprightness() + 0.3 * wideness()) * clamp(u_zoom_scale, 0.5, 4.0); }

// The horizon's height in the view. An upright screen has it lower, since water straight below is dark.
float lift() { return (horizon - 0.2 * uprightness() + 0.03 * wander(0.043)) * extent().y; }

// A high moon is brought down into the picture, and a high sun to just above it, so that its glitter is in view.
void placeLights() {
    vec3 sun = sunDirection(), moon = moonDirection();
    if (light == SUN) sun = normalize(vec3(0.0, 0.07, 1.0)), moon = -sun;
    if (light == MOON) moon = normalize(vec3(0.0, 0.17, 1.0)), sun = -normalize(vec3(0.0, 1.0, 1.0));
    sky = skyLight(sun, moon, light == MOON ? 1.0 : moonFullness(), blueHue(), goldHue());

    float aside = atan((lightAside + 0.04 * wander(0.029)) * min(extent().x, 2.5) / lensPower());
    float top = atan((extent().y - lift()) / lensPower());
    sky.sun = movedAside(keptBelow(sun, max(1.15 * top, 0.42)), aside);
    sky.moon = movedAside(keptBelow(moon, 0.68 * top), aside);
}

void setScene() {
    time = now() + 600.0 * u_seed;
    pixel = 2.0 / (min(u_resolution.x, u_resolution.y) * lensPower());
    placeLights();
}

// The camera rolls a little, as if on a boat.
mat2 roll() { return rotate(0.012 * swell * wander(0.31)); }

void placeCorner(vec2 point) {
    heading = vec3((roll() * point - vec2(0.0, lift())) / lensPower(), 1.0);
    gl_Position = vec4(point / extent(), 0.0, 1.0);
}

// The quad reaches from the horizon to the screen's top or bottom: `edge` is 1 for the sky and -1 for the water.
void coverHalf(float edge) {
    setScene();
    // The two quads meet a pixel above the horizon, so that the water can antialias it.
    vec2 point = quadCorner() * extent();
    if (quadCorner().y != edge) point.y = (lift() + pixel * lensPower() - roll()[0].y * point.x) / roll()[1].y;
    placeCorner(point);
}

#stage fragment
in vec3 heading;
flat in float pixel;
flat in float time;
flat in SkyLight sky;
