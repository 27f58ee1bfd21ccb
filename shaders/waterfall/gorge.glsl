// The gorge and the eye's view of it. Lengths are in metres: x is to the right, y up from the pool and z out from the cliff.
#include "aspect.glsl"
#include "noise.glsl"
#include "painting.glsl"

const float FARTHEST = 100.0;
const int STRANDS = 1024, PATH_POINTS = 96;

// The eye looks level, so a reflection lies straight under what it shows.
float lens() { return focal_length * (1.0 + 0.2 * uprightness()); }
float horizon() { return framing.y * (1.0 + 0.1 * uprightness()); }
vec2 vanishingPoint() { return vec2(framing.x * min(extent().x - 0.6, 1.8) * 1.5 + eye.x * lens() / eye.z, horizon()); }
vec2 project(vec3 world) { return (world.xy - eye.xy) * lens() / (eye.z - world.z) + vanishingPoint(); }
vec3 unproject(vec2 point, float range) { return eye + vec3((point - vanishingPoint()) / lens(), -1.0) * range; }
float poolRange(float level) { return eye.y * lens() / max(horizon() - level, 0.001); }

// For gl_Position, while painting.
vec4 painted(vec3 world) {
    float range = eye.z - world.z;
    return vec4(paintPosition((world.xy - eye.xy) * lens() + vanishingPoint() * range).xy, range - 1.0, range);
}

vec2 paintUv(vec2 point) { return 0.5 + 0.5 * point / paintExtent(); }

// Where a strand of water comes over. The more the river is parted, the more uneven its lip.
float lipLevel(float x) { return fall_height - 2.2 * parting * noise(0.3 * x + 20.0 * u_seed); }
float laneOf(int strand) { return 2.0 * (float(strand) + 0.5) / float(STRANDS) - 1.0; }

vec2 lipPlace(int strand) {
    float x = laneOf(strand) * lip * min(0.4 + 0.6 * flow, 1.0);
    return vec2(x, lipLevel(x));
}

// The height of the cliff, which has a notch for the river.
float skyline(float x) {
    float aside = max(abs(x) - lip, 0.0);
    return lipLevel(x) + 0.06 * aside + smoothstep(0.0, 4.0, aside) * (0.8 + 4.0 * noise(0.13 * x + 50.0 * u_seed));
}

// The buffer `wall` holds the z of the cliff's face. Its texels are finest near the river.
const float WALL_HEIGHT = 40.0;

float wallX(float u) { return 20.0 * tan(2.6 * (u - 0.5)); }
vec2 wallUv(vec2 place) { return vec2(0.5 + atan(place.x / 20.0) / 2.6, (place.y + 1.0) / WALL_HEIGHT); }

// The light comes over the eye's shoulder, through a gap in the trees.
vec3 towardsLight() { return normalize(vec3(framing.x > 0.0 ? -0.62 : 0.62, 0.72, 0.42)); }

float throughTrees(vec3 world) {
    vec3 side = normalize(cross(towardsLight(), vec3(0.0, 0.0, 1.0))), away = world - vec3(0.0, 0.55 * fall_height, 2.0);
    vec2 place = vec2(dot(away, side), dot(away, cross(side, towardsLight())));
    return smoothstep(0.4, 0.62, fbm(0.3 * place + 30.0 * u_seed, 3) + 0.27 - length(place) / (40.0 + lip));
}
