// The marbles follow each other round one figure on the plane y = 0. It slips, turns and swells a little on every lap,
// so that each groove lies beside the last. Vertex shaders only.
#include "aspect.glsl"
#include "camera-lens.glsl"
#include "constants.glsl"
#include "hue.glsl"
#include "roles.glsl"
#include "rotate.glsl"

const float LAP_SECONDS = 42.0;
const float MARBLE_RADIUS = 0.052;
// The choices of `ratio`, after the first, which takes a new one for each shot and lets it slip further.
const vec2 RATES[5] = vec2[](vec2(1.0, 2.0), vec2(1.0, 3.0), vec2(2.0, 3.0), vec2(3.0, 2.0), vec2(3.0, 4.0));
const int CHANGING = 0;
const ivec4 CHANGING_RATES = ivec4(0, 2, 3, 2);

// An upright screen has the figure turned to run away from the eye.
vec2 onTable(vec2 point) { return uprightness() > 0.5 ? point.yx : point; }

void aim() {
    lens = cameraLens(aperture);
    lens.power *= 1.0 - 0.2 * uprightness();
}

vec3 glowHue() { return themed(pow(hue(0.8), vec3(1.3)), accentHue()); }
vec3 emberHue() { return themed(pow(hue(0.97), vec3(2.2)), pow(accentHue(), vec3(1.4))); }
vec3 lampHue() { return themed(mix(hue(0.12), vec3(1.0), 0.1), mix(secondAccentHue(), backgroundHue(), 0.4)); }

// In laps.
float lapNow() { return now() / LAP_SECONDS + 100.0 * u_seed; }

// Where a marble is at this lap, as x and z.
vec2 figurePoint(int marble, float lap) {
    vec2 rates = RATES[ratio == CHANGING ? CHANGING_RATES[int(977.0 * u_seed) % 4] : max(ratio - 1, 0)];
    float along = fract(lap + 0.87 * float(marble) / float(comets));
    // A figure is most open at this phase. A quarter of a turn away, it would double back on itself.
    float open = mod(rates.x * rates.y, 2.0) * 0.5 * PI, slip = (ratio == CHANGING ? 0.45 : 0.25) * sin(0.27 * lap) / rates.y;
    vec2 swing = sin(TAU * rates * along + vec2(open / rates.y + slip, 0.0));
    float size = 0.8 + 0.17 * asin(0.99 * sin(0.55 * lap));
    return onTable(rotate(0.15 * sin(0.19 * lap)) * (size * swing * vec2(1.65 + 1.2 * wideness(), 1.1)));
}

vec3 marbleCentre(int marble) {
    vec2 point = figurePoint(marble, lapNow());
    return vec3(point.x, 0.6 * MARBLE_RADIUS, point.y);
}
