// Chooses where a shot flies. The texels are the place, the way that the camera faces, and its right.
#include "compass.glsl"
#include "hash.glsl"
#include "sun-moon.glsl"

// Degrees east and north, and how well the place is lit at night.
const int PLACE_COUNT = 40;
const vec3 PLACES[PLACE_COUNT] = vec3[](
    vec3(13.0, 42.0, 1.0), vec3(25.0, 38.5, 0.6), vec3(33.0, 29.0, 1.0), vec3(-4.0, 37.5, 0.9), vec3(2.0, 50.5, 1.0),
    vec3(11.0, 57.5, 0.5), vec3(54.0, 26.0, 0.9), vec3(43.0, 13.5, 0.0), vec3(47.0, 41.0, 0.4), vec3(14.0, -22.0, 0.0),
    vec3(22.0, -32.5, 0.1), vec3(46.0, -17.0, 0.0), vec3(-6.0, 34.5, 0.3), vec3(70.0, 24.0, 0.7), vec3(79.0, 10.5, 0.7),
    vec3(87.0, 26.5, 0.7), vec3(77.0, 36.0, 0.3), vec3(101.0, 9.0, 0.5), vec3(111.0, -7.0, 0.5), vec3(119.5, 24.5, 0.9),
    vec3(121.0, 37.5, 0.9), vec3(134.5, 35.0, 1.0), vec3(122.5, 12.0, 0.1), vec3(115.0, -24.0, 0.0), vec3(145.0, -16.0, 0.0),
    vec3(146.0, -38.0, 0.2), vec3(173.0, -41.5, 0.0), vec3(159.0, 54.0, 0.0), vec3(-157.0, 20.8, 0.0), vec3(-151.0, 60.0, 0.0),
    vec3(-123.5, 48.0, 0.3), vec3(-119.0, 35.5, 0.8), vec3(-112.0, 28.5, 0.2), vec3(-92.0, 30.0, 0.9), vec3(-79.0, 25.0, 0.9),
    vec3(-84.0, 43.5, 1.0), vec3(-75.0, 40.0, 1.0), vec3(-71.0, -17.0, 0.0), vec3(-72.5, -43.0, 0.0), vec3(-45.5, -23.0, 0.7));

// The place whose sun is closest to what is wanted, give or take some luck.
vec3 bestPlace(vec3 sun) {
    vec3 best = vec3(0.0);
    float bestScore = -1e9;
    for (int i = 0; i < PLACE_COUNT; i++) {
        vec3 up = onGlobe(radians(PLACES[i].xy));
        float miss = max(abs(degrees(asin(0.9999 * dot(up, sun))) - sun_wanted.x) - sun_wanted.y, 0.0);
        float score = 9.0 * random(seedKey() + uint(i)) - miss + 14.0 * step(sun_wanted.x, -5.0) * PLACES[i].z;
        if (score > bestScore) {
            bestScore = score;
            best = up;
        }
    }
    return best;
}

void main() {
    vec2 turn = greenwichTurn() * vec2(1.0, -1.0);
    vec3 sun = turnedEast(amongStars(sunDirection()), turn), up = bestPlace(sun);

    // Move to or from the sun until it is high enough.
    vec3 aside = normalize(cross(sun, up)), outward = cross(aside, sun);
    float height = clamp(asin(0.9999 * dot(up, sun)), radians(sun_wanted.x - sun_wanted.y), radians(sun_wanted.x + sun_wanted.y));
    up = sin(height) * sun + cos(height) * outward;
    vec3 ahead = cos(radians(bearing)) * cross(up, aside) + sin(radians(bearing)) * aside;
    if (at_home > 0.5) {
        up = turnedEast(amongStars(vec3(0.0, 1.0, 0.0)), turn);
        ahead = cross(up, eastAt(up));
    }
    int texel = int(gl_FragCoord.x);
    fragColor = vec4(texel == 0 ? up : texel == 1 ? ahead : cross(ahead, up), 0.0);
}
