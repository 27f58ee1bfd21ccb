// What years do to a pipe.
#include "noise.glsl"

struct Wear {
    // How the normal leans, in the world's axes.
    vec3 dents;
    // From 0 for a polished surface to 1 for a dull one.
    float tarnish;
    // A factor on the colour.
    float grain;
};

// Noise about 0 with this many features to a unit. It fades out as they shrink to a pixel.
float detail(vec3 point, float fineness, float pixels) {
    const mat3 ASKEW = mat3(0.36, 0.48, -0.8, -0.8, 0.6, 0.0, 0.48, 0.64, 0.6);
    return (noise(ASKEW * point * fineness) - 0.5) * smoothstep(0.8, 2.5, pixels / fineness);
}

// `pixels` is how many there are to a unit of length.
Wear wearAt(vec3 point, float pixels) {
    float pits = detail(point, 70.0, pixels);
    float patches = detail(point, 1.3, pixels) + 0.55 * detail(point, 5.0, pixels) + 0.35 * detail(point, 24.0, pixels) + 0.35 * pits;
    float tarnish = 0.85 * smoothstep(0.14, 0.3, patches);
    vec3 hammered = vec3(detail(point + 3.0, 13.0, pixels), detail(point + 7.0, 13.0, pixels), detail(point + 11.0, 13.0, pixels));
    return Wear(0.045 * hammered + 0.25 * tarnish * pits, tarnish, 1.0 + 0.5 * pits);
}
