// Reads the pictures that saver's build makes. Each spans all longitudes and latitudes.
//
//     ground     the land's colour. Alpha is the distance to the shore, with 0.5 on it and 1 inland
//     weather    the square root of the cloud cover. Alpha is how brightly the land is lit at night
//     heights    the sea's bed up to SEA_LEVEL, and then the land
#include "atmosphere.glsl"
#include "view.glsl"

const float SEA_LEVEL = 0.2;
const float HIGHEST_KM = 6.4;
const float TEXEL_KM = TAU * EARTH_RADIUS / 4096.0;

vec2 mapPoint(vec3 up) { return vec2(atan(up.y, up.x) / TAU, atan(up.z, length(up.xy)) / PI) + 0.5; }

// The step on a map for a step over the ground, in km east and north.
vec2 mapStep(vec3 up, vec2 km) { return km / (vec2(TAU * max(length(up.xy), 0.05), PI) * EARTH_RADIUS); }

// The clouds are one day's, turned round the pole by the seed so that each shot has other weather.
float cloudCover(vec2 point, float lod) {
    float cover = textureLod(weather, point + vec2(u_seed - 2e-6 * now(), 0.0), lod).g;
    return clouds * (0.04 + cover * (1.5 - 0.55 * cover));
}

// Sodium orange at 0 and white at 1.
vec3 lampColour(float whiteness) { return mix(vec3(1.0, 0.46, 0.13), vec3(1.0, 0.86, 0.66), whiteness); }
