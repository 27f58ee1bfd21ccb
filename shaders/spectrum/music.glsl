// The bands of the music. They run from bass to treble round one half of the crown, and back round the other.
#include "constants.glsl"
#include "view.glsl"

const int BANDS = 48, BARS = 2 * BANDS;
// `history` has a row for each ripple, and they are used in rotation.
const int RIPPLES = 32;
const float RIPPLES_A_SECOND = 3.0;

// From 0 for the bass to 1 for the treble, at this many turns round the crown.
float pitchAt(float turns) { return abs(2.0 * fract(turns + 0.5) - 1.0); }

// What the crown does in silence: slow swells that chase one another round it.
float swell(float turns, float time) {
    vec3 waves = sin(TAU * turns * vec3(3.0, 5.0, 8.0) + vec3(0.5, -0.37, 0.71) * time + vec3(20.0, 50.0, 90.0) * u_seed);
    float height = 0.55 + dot(waves, vec3(0.23, 0.16, 0.08));
    return 0.08 + 0.85 * height * height;
}
