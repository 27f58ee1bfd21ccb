// Wads of burning steel wool follow each other round one figure, which hangs over the water. It slips, turns about
// the upright and swells a little on every lap, so that the trails weave a basket.
#include "aspect.glsl"
#include "constants.glsl"
#include "hash.glsl"
#include "rotate.glsl"

const float LAP_SECONDS = 24.0;
const vec3 MIDDLE = vec3(0.0, 2.1, 0.0);
// The choices of `ratio`, after the first, which takes a new one for each shot and lets it slip further.
const vec2 RATES[5] = vec2[](vec2(1.0, 2.0), vec2(1.0, 3.0), vec2(2.0, 3.0), vec2(3.0, 2.0), vec2(3.0, 4.0));
const int CHANGING = 0;

// An ember's colour, from new at 0 to old at 1.
vec3 emberHue(float age) { return textureLod(hues, vec2(0.125 + 0.75 * age, 0.5), 0.0).rgb; }

// In laps.
float lapAt(float seconds) { return seconds / LAP_SECONDS + 100.0 * u_seed; }

vec3 figurePoint(int wad, float lap) {
    vec3 chance = random3(seedKey() + 3u);
    vec2 rates = RATES[ratio == CHANGING ? int(4.0 * chance.x) : max(ratio - 1, 0)];
    float lead = float(wad) / float(comets), along = TAU * fract(lap - 1.13 * lead), era = lap - 0.13 * lead;
    // A figure is most open at this phase. A quarter of a turn away, it would double back on itself.
    float open = mod(rates.x * rates.y, 2.0) * 0.5 * PI;
    // The slip and the size go round a circle, so that one of them is always changing.
    vec2 change = sin(0.3 * era + vec2(0.0, 0.5 * PI));
    vec3 swing = sin(rates.xyy * along + vec3((open + (ratio == CHANGING ? 0.42 : 0.25) * change.x) / rates.y, 0.0, 0.5 * PI)) * (0.86 + 0.17 * change.y);
    swing *= vec3(2.1 - 0.3 * uprightness() + 0.6 * wideness(), 1.3, 0.7);
    swing.xz = rotate(0.5 * sin(0.33 * era + TAU * chance.y)) * swing.xz;
    return MIDDLE + vec3(rotate(0.5 * (chance.z - 0.5)) * swing.xy, swing.z);
}
