// Three fractals. `form` picks one, and `fold` is a number in its formula.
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
    vec2 twist = turn(fold), traps = vec2(1.0);
    vec3 z = point;
    float slope = 1.0, square = dot(z, z);
    for (int index = 0; index < iterationCount() && square < 9.0; index++) {
        float ringSquare = dot(z.xz, z.xz) + 1e-12, overRing = inversesqrt(ringSquare);
        vec2 latitude = times(twist, squared(squared(squared(vec2(z.y, ringSquare * overRing)))));
        vec2 longitude = squared(squared(squared(z.xz * overRing)));
        slope = 8.0 * square * square * square * sqrt(square) * slope + 1.0;
        z = point + vec3(latitude.y * longitude.x, latitude.x, latitude.y * longitude.y);
        traps = min(traps, vec2(square, dot(z, z)));
        square = dot(z, z);
    }
    return Probe(0.25 * log(square + 1e-12) * sqrt(square) / slope, vec2(1.6 * traps.x - 0.5, 1.5 * traps.y - 0.45));
}

// Reflects in the sides of a box and inverts in a sphere, over and over. By itself this makes endless halls, with a
// floor at y = 0 and pillars twice `fold` apart along x. Lowe's Mandelbox also scales by `fold` and adds the point.
Probe folded(vec3 point, bool isHalls) {
    vec3 box = isHalls ? vec3(fold, 0.93, 1.83 - fold) : vec3(1.0), added = isHalls ? vec3(0.0) : point;
    vec3 z = isHalls ? point - 2.0 * box * round(0.5 * point / box) : point;
    float gain = isHalls ? 1.0 : fold, smallest = isHalls ? 1e-4 : 0.25, scale = 1.0, nearest = 1.0;
    for (int index = 0; index < iterationCount(); index++) {
        z = 2.0 * clamp(z, -box, box) - z;
        float square = dot(z, z), growth = gain / clamp(square, smallest, 1.0);
        nearest = min(nearest, square);
        z = growth * z + added;
        scale = growth * scale + float(!isHalls);
    }
    float ring = length(z.xz), radius = length(z) + 1e-9;
    // A hall's floor is cut away beyond `solidity`, and is given a little thickness.
    float inHalls = 0.8 * max(ring - solidity, ring * abs(z.y) / radius) / scale - 0.0015;
    vec2 traps = isHalls ? vec2(2.4 * sqrt(nearest) - 0.5, scale / (scale + 18.0)) : vec2(3.0 * sqrt(nearest), 0.95 - nearest);
    return Probe(isHalls ? inHalls : (radius - 2.0) / scale, traps);
}

Probe probe(vec3 point) {
    if (form < 0.5) return bulb(point);
    return folded(point, form < 1.5);
}
