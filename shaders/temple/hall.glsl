// The plan of a roofed hall that stands in a lake. Lengths are in metres: x is across it, y up from the water and z along it.
#include "hash.glsl"

const float BAY = 6.4;  // between pillars, both ways
const int FILES = 6;    // pillars across the hall
const int ROWS = 11;    // that are drawn
const int REPEAT = 6;   // rows, after which the hall is the same again
const float PERIOD = float(REPEAT) * BAY, HALF_WIDTH = 0.5 * float(FILES - 1) * BAY;

// The heights where a capital begins and ends, and where the lintels and the slabs of the roof rest.
const float NECK = 8.2, RIM = 10.2, LINTEL = 10.8, ROOF = 12.0;
const float LINTEL_HALF_WIDTH = 0.7;
const int SLABS = 4;  // in a bay

// A bay is numbered as the pillar at its lowest x and z.
vec2 pillarPlace(ivec2 bay) { return (vec2(bay) + 0.5) * BAY; }
ivec2 bayAt(vec2 place) { return ivec2(floor(place / BAY - 0.5)); }
uint bayKey(ivec2 bay) { return cellKey(ivec2(bay.x, (bay.y + 100 * REPEAT) % REPEAT)) + seedKey(); }

bool isInside(ivec2 bay) { return bay.x >= -FILES / 2 && bay.x < FILES / 2 - 1; }

// The holes in the roof are spread evenly, so that no stretch of the walk is without a beam.
bool hasSlab(ivec2 bay, int slab) {
    float order = 0.382 * float(bay.x) + 0.43 * float((bay.y + 100 * REPEAT) % REPEAT) + 0.11 * float(slab);
    return isInside(bay) && fract(order + 7.0 * u_seed) > ruin;
}

// A plinth, a shaft that swells and tapers, and a capital like an open flower.
float pillarRadius(float height) {
    float flare = clamp((height - NECK) / (RIM - NECK), 0.0, 1.0);
    float shaft = 0.7 + 0.13 * smoothstep(0.2, 1.5, height) - 0.016 * height;
    return girth * (shaft + 0.32 * (1.0 - smoothstep(0.3, 0.36, height))) + 0.25 * smoothstep(0.0, 0.35, flare) + 0.8 * pow(flare, 4.0);
}

// A lamp floats in some of the bays.
bool hasLamp(ivec2 bay) { return isInside(bay) && random(bayKey(bay) + 9u) < 0.5; }
vec3 lampPlace(ivec2 bay) { return vec3(pillarPlace(bay) + BAY * (0.2 + 0.6 * random2(bayKey(bay))), 0.1).xzy; }

// The way to the sun or the moon, for each metre up.
vec3 towardsLight() { return vec3(-sun_slant * sun_lean.x, 1.0, sun_lean.y); }

// The buffer `sunlit` has a texel for each ray of the sun. Its channels say whether the ray gets down to four heights.
const float SUNLIT_WIDTH = 72.0, SUNLIT_STEP = 3.7;

vec2 sunlitUv(vec3 point) { return (point.xz - (point.y - 6.0) * towardsLight().xz) / vec2(SUNLIT_WIDTH, PERIOD) + vec2(0.5, 0.0); }
float sunlitAt(vec4 texel, float height) { return dot(texel, max(1.0 - abs(min(height / SUNLIT_STEP, 3.0) - vec4(0.0, 1.0, 2.0, 3.0)), 0.0)); }

// The box that the buffer `indirect` covers.
const vec3 INDIRECT_SIZE = vec3(44.0, 14.0, PERIOD), INDIRECT_CORNER = vec3(-22.0, -1.0, 0.0);

vec3 indirectUv(vec3 point) { return (vec3(clamp(point.x, -21.0, 21.0), clamp(point.y, 0.0, ROOF), point.z) - INDIRECT_CORNER) / INDIRECT_SIZE; }
