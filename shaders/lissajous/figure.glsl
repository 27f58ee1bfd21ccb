// The lamps follow each other round one figure, which hangs over the water. It slips, turns and swells a little on
// every lap, so that each trail lies beside the last.
#include "constants.glsl"
#include "aspect.glsl"
#include "rotate.glsl"

const float LAP_SECONDS = 24.0;
const vec3 MIDDLE = vec3(0.0, 1.4, 0.0);
// The choices of `ratio`, after the first, which takes a new one for each shot and lets it slip further.
const vec2 RATES[5] = vec2[](vec2(1.0, 2.0), vec2(1.0, 3.0), vec2(2.0, 3.0), vec2(3.0, 2.0), vec2(3.0, 4.0));
const int CHANGING = 0;
const ivec4 CHANGING_RATES = ivec4(0, 2, 3, 2);

// A trail's colour, from new at 0 to old at 1.
vec3 trailHue(float age) { return textureLod(hues, vec2(0.125 + 0.75 * age, 0.5), 0.0).rgb; }

// In laps.
float lapNow() { return now() / LAP_SECONDS + 100.0 * u_seed; }

// Where a lamp is at this lap. It is a short bar, and `alongBar` runs from 0 to 1 towards the trail of the next lamp.
vec3 figurePoint(int lamp, float lap, float alongBar) {
    vec2 rates = RATES[ratio == CHANGING ? CHANGING_RATES[int(977.0 * u_seed) % 4] : max(ratio - 1, 0)];
    float lead = float(lamp) / float(comets), along = TAU * fract(lap - 0.13 * lead - lead), era = lap - 0.13 * lead + alongBar / float(comets);
    // A figure is most open at this phase. A quarter of a turn away, it would double back on itself.
    float open = mod(rates.x * rates.y, 2.0) * 0.5 * PI;
    // The slip and the size go round a circle, so that one of them is always changing.
    vec2 change = sin(0.33 * era + vec2(0.0, 0.5 * PI));
    vec3 swing = sin(rates.xyx * along + vec3((open + (ratio == CHANGING ? 0.6 : 0.35) * change.x) / rates.y, 0.0, 0.5 * PI)) * (0.83 + 0.19 * change.y);
    swing *= vec3(2.3 - 0.2 * uprightness() + 0.8 * wideness(), 1.2, 0.7);
    return MIDDLE + vec3(rotate(0.1 * change.x) * swing.xy, swing.z);
}

vec3 lampPlace(int lamp) { return figurePoint(lamp, lapNow(), 0.5); }
