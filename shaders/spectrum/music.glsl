// The bands of the music, from bass to treble. Each has a jet.
#include "constants.glsl"
#include "view.glsl"

const int BANDS = 36;

// From 0 for the bass to 1 for the treble.
float pitchOf(int band) { return (float(band) + 0.5) / float(BANDS); }

// What the jets do in silence: slow swells that chase one another along the row.
float swell(float pitch) {
    vec3 waves = sin(TAU * pitch * vec3(1.3, 2.1, 3.6) + vec3(0.45, -0.33, 0.6) * now() + vec3(20.0, 50.0, 90.0) * u_seed);
    float height = 0.66 + dot(waves, vec3(0.19, 0.12, 0.05));
    return 0.08 + 0.9 * height * height;
}
