// What the sea floor is like under this pixel.
#include "band.glsl"
#include "sweep.glsl"

in vec2 place;
in vec2 blurs;
flat in vec3 echo, deep;
flat in vec2 ship;

struct Sounding {
    float shallowness, contour, roughness;
    vec2 slope;
    vec3 colour;
};

Sounding sounding() {
    vec4 ground = texture(seabed, 0.5 + 0.5 * (place + ship) / SEA);
    float steepness = float(contours) * length(ground.yz) + 0.05, shallowness = clamp(0.3 + 2.5 * ground.x, 0.0, 1.0);
    float contour = band((fract(float(contours) * ground.x) - 0.5) / steepness, 0.009, length(blurs));
    return Sounding(shallowness, contour, ground.w, ground.yz, mix(deep, echo, shallowness));
}

vec3 rimGlow(float range) { return deep * 0.012 / (1.0 + 0.5 * (range - RADIUS) * (range - RADIUS)); }
