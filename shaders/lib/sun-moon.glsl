// The real sun, moon and stars: see [The time of day](time-of-day.md). Directions have x to the right, y up and z
// ahead. Ahead is towards the sun, or on a moonlit night towards the moon, and turns slowly from one to the other.
//
//     [sky]    # adds the parameter `hour`

// Of length 1. y is below 0 while it is under the horizon.
vec3 sunDirection() { return saver_sun.xyz; }
vec3 moonDirection() { return saver_moon.xyz; }

// Degrees above the horizon. Twilight lasts until about -12.
float sunHeight() { return degrees(asin(clamp(saver_sun.y, -1.0, 1.0))); }

// The share of the moon's disc that is lit: 0 when new, and 1 when full.
float moonFullness() { return saver_moon.w; }

// Where the moon's light comes from, with x to the right on its disc, y up and z towards the viewer.
vec3 moonLitSide() { return saver_moon_face.xyz; }

// Radians that the moon's north is turned clockwise from straight up.
float moonTilt() { return saver_moon_face.w; }

// Radians clockwise from north to the direction that is ahead.
float compassHeading() { return saver_sun.w; }

// A direction among the stars, which stays the same as the sky turns: z is the north pole, and x the vernal equinox.
vec3 amongStars(vec3 direction) { return saver_stars * direction; }

// The cosine and the sine of Greenwich's sidereal time: the turn about z from the vernal equinox to longitude 0.
vec2 greenwichTurn() { return saver_greenwich; }

// A direction moved this many radians to the right along the horizon. PI puts the sun behind the viewer.
vec3 movedAside(vec3 direction, float angle) {
    float cosine = cos(angle), sine = sin(angle);
    return vec3(cosine * direction.x + sine * direction.z, direction.y, cosine * direction.z - sine * direction.x);
}

// A direction brought down into the picture. A low one stays, and a high one comes close to `highest` radians.
vec3 keptBelow(vec3 direction, float highest) {
    float height = asin(clamp(direction.y, -1.0, 1.0)), share = max(height, 0.0) / highest;
    height /= pow(1.0 + share * share * share, 1.0 / 3.0);
    return vec3(cos(height) * normalize(direction.xz + vec2(0.0, 1e-6)), sin(height)).xzy;
}
