// The coil stands at the origin, and the electrodes stand round it. Lengths are in metres.
#include "constants.glsl"
#include "framing.glsl"
#include "hue.glsl"
#include "noise.glsl"
#include "roles.glsl"

const vec3 TOROID = vec3(0.0, 2.3, 0.0);
const float TOROID_RING = 0.5, TOROID_TUBE = 0.2;
const int MOST_ELECTRODES = 8;

// Each electrode draws two arcs, so that one grows while the other fades. The other trees end in the air.
const int STRIKES = 2 * MOST_ELECTRODES, TREES = STRIKES + 8;
const int TRUNK_ROWS = 3, MOST_FORKS = 8;

// A gl_Position that draws nothing.
const vec4 NOWHERE = vec4(0.0, 0.0, 2.0, 1.0);

void setLens() { lens = framedLens(placing, 1.0 + 0.15 * wideness(), 0.0); }

vec2 viewOf(vec3 point) { return lens.power * ((point - lens.eye) * lens.axes).xy / max(depthOf(point), 0.1); }

// The centre and radius of an electrode's ball.
vec4 electrodeAt(int index) {
    vec4 dice = random4(uint(index) + seedKey());
    float angle = TAU * (float(index) + 0.4 * dice.x) / float(electrodes), away = 2.3 + 0.7 * dice.y;
    return vec4(away * cos(angle), 0.8 + 1.3 * dice.z, away * sin(angle), 0.16 + 0.09 * dice.w);
}

vec3 arcHue() { return themed(hue(0.335), accentHue()); }
// Where an arc thins out or meets metal.
vec3 tipHue() { return themed(hue(0.265), secondAccentHue()); }
