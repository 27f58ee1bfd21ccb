// The user's longitude, which no uniform gives. The sun's place among the stars tells the time at Greenwich, and so which
// stars are over Greenwich. That is good to about a degree.
#include "sun-moon.glsl"

// The sun's direction without the lift that refraction gives it, by Sæmundsson's formula.
vec3 unrefractedSun() {
    vec3 seen = sunDirection();
    float level = length(seen.xz) + 1e-6, height = atan(seen.y, level), lift = 0.0;
    for (int i = 0; i < 6; i++) {
        float real = max(height - lift, 0.0);
        lift = 0.0002967 / tan(real + 0.00312536 / (real + 0.08901179));
    }
    return normalize(seen - lift * vec3(-seen.y * seen.x / level, level, -seen.y * seen.z / level));
}

// Greenwich's sidereal time, in radians.
float greenwichAngle() {
    const float DEGREES_A_DAY = 0.98564736, DEGREES_A_YEAR = 365.0 * DEGREES_A_DAY - 360.0;
    // Terrestrial time, which the sun's orbit follows, is this many days ahead of the clock's.
    const float CLOCK_LAG = 75.0 / 86400.0;
    float years = u_date.x - 2000.0, tilt = radians(23.4393 - 0.00013 * years);
    vec3 sun = amongStars(unrefractedSun());
    vec2 onEcliptic = vec2(sun.x, sun.y * cos(tilt) + sun.z * sin(tilt));

    // Days since noon on 1 January 2000, less 365 for each year so that a float keeps the minutes. The date is the first guess.
    float days = 0.25 * years + 30.44 * u_date.y + u_date.z, mean = 0.0;
    for (int i = 0; i < 6; i++) {
        mean = 280.46646 + DEGREES_A_YEAR * years + DEGREES_A_DAY * days;
        float anomaly = radians(mean - 282.93735 - 0.017195 * (years + days / 365.0));
        float node = radians(125.04 - 19.328 * (years + days / 365.0));
        float centre = (1.914602 - 0.000048 * years) * sin(anomaly) + 0.019993 * sin(2.0 * anomaly) + 0.000289 * sin(3.0 * anomaly);
        float apparent = radians(mean + centre - 0.00569 - 0.00478 * sin(node));
        vec2 guess = vec2(cos(apparent), sin(apparent));
        days += degrees(atan(guess.x * onEcliptic.y - guess.y * onEcliptic.x, dot(guess, onEcliptic))) / DEGREES_A_DAY;
    }
    return radians(mean + 360.0 * fract(days - CLOCK_LAG));
}

// The cosine and the sine of the user's own sidereal time.
vec2 localAngle() { return normalize(amongStars(vec3(0.0, 1.0, 0.0)).xy + 1e-9); }

// In radians east.
float homeLongitude() { return atan(localAngle().y, localAngle().x) - greenwichAngle(); }

// The cosine and the sine of the turn from the stars' axes to the globe's.
vec2 starsToGlobe(float longitude) {
    vec2 local = localAngle(), home = vec2(cos(longitude), sin(longitude));
    return vec2(dot(home, local), home.y * local.x - home.x * local.y);
}
