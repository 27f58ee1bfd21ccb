// What the sea floor is like under this pixel.
#include "band.glsl"
#include "sweep.glsl"

in vec2 place;
in vec2 blurs;
flat in vec3 echo, deep;
flat in vec2 ship;

struct Sounding {
    float height, shallowness, contour, roughness;
    // How much it faces a light in the north-west, as on a chart.
    float relief;
    vec2 slope;
    vec3 colour;
};

vec2 seabedPlace(vec2 point) { return 0.5 + 0.5 * (point + ship) / SEA; }

Sounding sounding() {
    vec4 ground = texture(seabed, seabedPlace(place));
    float steepness = float(contours) * length(ground.yz) + 0.05, shallowness = clamp(0.3 + 2.5 * ground.x, 0.0, 1.0);
    float contour = band((fract(float(contours) * ground.x) - 0.5) / steepness, 0.009, length(blurs));
#if MINOR_CONTOURS
    float perUnit = float(MINOR_CONTOURS) * steepness;
    contour += 0.25 * bands(float(MINOR_CONTOURS) * (float(contours) * ground.x - 0.5), min(0.004 * perUnit, 0.12), length(blurs) * perUnit);
#endif
    float relief = max(0.5 + 5.0 * (ground.y - ground.z), 0.0);
    return Sounding(ground.x, shallowness, contour, ground.w, relief * relief, ground.yz, mix(deep, echo, shallowness));
}

vec3 rimGlow(float range) { return deep * 0.012 / (1.0 + 0.5 * (range - RADIUS) * (range - RADIUS)); }
