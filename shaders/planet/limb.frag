// The air seen edge on: a thin bright line, layers of haze over it, and at night the airglow. The grid is a ring round the disc.
#include "world.glsl"

#stage vertex
#include "colours.glsl"
#include "constants.glsl"
#include "grid-point.glsl"
#include "orbit.glsl"

out vec3 sight;
flat out vec3 eye, sun, air, hem;
flat out float pixel;

void main() {
    setScene();
    pixel = limbPixel();
    float miss = mix(0.997 - 2.0 * pixel, 1.0 + AIR_HEIGHT, gridPoint().y);
    sight = lookingOut(normalize(lens.eye), asin(miss / (1.0 + altitude)), TAU * fract(gridPoint().x));
    eye = lens.eye;
    sun = toSun;
    air = airHue();
    hem = mix(hemHue(), townHue(), 0.35);
    gl_Position = throughShiftedLens(lens.eye + sight);
}

#stage fragment
#include "air.glsl"
#include "falloff.glsl"
#include "overlay.glsl"

const float AIRGLOW_HEIGHT = 0.017;

in vec3 sight;
flat in vec3 eye, sun, air, hem;
flat in float pixel;

void main() {
    vec3 ray = normalize(sight), closest = eye - dot(eye, ray) * ray;
    float height = length(closest) - 1.0, above = max(height, 0.0), towards = dot(ray, sun);
    float scale = SCALE_HEIGHT + 0.4 * pixel, mass = exp(-above / scale);
    float layers = 1.0 + 0.25 * sin(1500.0 * above + 2.0 * sin(610.0 * above)) * bell(700.0 * pixel);
    // Air beyond the limb is still in the sun when the limb itself is not.
    float dawn = max(dot(closest, sun) + 0.1 + 0.16 * max(towards, 0.0) + 6.0 * above, 0.0);
    vec3 scattered = 1.0 - exp(-2.5 * (air + 0.03) * mass * layers);
    vec3 light = scattered * reddened(air, mass * mass * (0.25 / (dawn + 0.03) + 4.0 * max(towards, 0.0)));
    light *= 0.02 + dawn / (dawn + 0.3) * scattering(towards);

    float below = (AIRGLOW_HEIGHT - height) / (0.0012 + pixel);
    light += 0.035 * hem * (bell(below) + 0.15 * smoothstep(-1.0, 1.0, below)) * bell(4.0 * dawn) * bell(250.0 * pixel);
    fragColor = overlay(light) * clamp(1.0 + height / pixel, 0.0, 1.0) * smoothstep(AIR_HEIGHT, 0.6 * AIR_HEIGHT, height);
}
