// Two fractals. `form` picks one, and `fold` is a number in its formula.
#include "complex.glsl"

struct Probe {
    // At most the distance to the surface.
    float away;
    // Two measures of the point's orbit, from 0 to about 1, for colour. The first is low deep in a fold.
    vec2 traps;
};

int iterationCount() { return int(iterations) + EXTRA_ITERATIONS; }

// White and Nylander's Mandelbulb: raise the radius to the eighth power, multiply both angles by eight, and add the
// point. Each angle is kept as a complex number, so three squarings do it. `fold` is added to the latitude.
Probe bulb(vec3 point) {
    vec2 twist = turn(fold);
    vec3 z = point;
    float slope = 1.0, nearest = 1.0, square = dot(z, z);
    for (int index = 0; index < iterationCount() && square < 9.0; index++) {
        float ringSquare = dot(z.xz, z.xz) + 1e-12, overRing = inversesqrt(ringSquare);
        vec2 latitude = times(twist, squared(squared(squared(vec2(z.y, ringSquare * overRing)))));
        vec2 longitude = squared(squared(squared(z.xz * overRing)));
        slope = 8.0 * square * square * square * sqrt(square) * slope + 1.0;
        z = point + vec3(latitude.y * longitude.x, latitude.x, latitude.y * longitude.y);
        nearest = min(nearest, square);
        square = dot(z, z);
    }
    return Probe(0.22 * log(square + 1e-12) * sqrt(square) / slope, vec2(3.0 * nearest - 1.4, 2.2 * nearest - 0.85));
}

// Reflects in the sides of a box and inverts in a sphere, over and over. This makes endless halls, with a floor at
// y = 0 and pillars twice `fold` apart along x.
Probe halls(vec3 point) {
    vec3 box = vec3(fold, 0.93, 1.83 - fold), z = point - 2.0 * box * round(0.5 * point / box);
    float scale = 1.0, nearest = 1.0;
    for (int index = 0; index < iterationCount(); index++) {
        z = 2.0 * clamp(z, -box, box) - z;
        float square = dot(z, z), growth = 1.0 / clamp(square, 1e-4, 1.0);
        nearest = min(nearest, square);
        z *= growth;
        scale *= growth;
    }
    // The floor is cut away beyond `solidity`, and is given a little thickness.
    float ring = length(z.xz), away = 0.8 * max(ring - solidity, ring * abs(z.y) / (length(z) + 1e-9)) / scale - 0.0012;
    return Probe(away, vec2(2.4 * sqrt(nearest) - 0.5, scale / (scale + 18.0)));
}

Probe probe(vec3 point) {
    if (form < 0.5) return bulb(point);
    return halls(point);
}
