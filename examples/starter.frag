/* saver
description = "Soft ribbons of light"
palette = "aurora"

[params]
ribbons = { default = 9, min = 2, max = 16, description = "How many ribbons there are" }
*/

// Save this file while `saver --preview` has it open, and the window follows.
//
// saver supplies these, so there is nothing to declare:
//   u_time          seconds                    u_resolution   pixels
//   u_speed_scale   the Speed slider           u_zoom_scale   the Zoom slider
//   u_mouse         pixels from the top left   u_seed         0 to 1, new for each run
//   palette(t)      the chosen palette's colour, for t from 0 to 1
//   fragColor       what this pixel shows
//   ribbons         the parameter above, which has a slider in the Settings tab
//
// A shader pasted from Shadertoy works here too: replace everything below with it.

const float SWAY = 0.34;  // How far a ribbon strays from the middle.
const float GLOW = 0.012; // How far its light reaches.

// The height of one ribbon at x. `place` runs from 0 for the first ribbon to 1 for the last.
float ribbon(float x, float place, float time) {
    float swell = sin(1.3 * x + 0.4 * time + 2.2 * place);
    float ripple = sin(2.7 * x - 0.3 * time + 5.0 * place);
    return SWAY * (swell + 0.35 * ripple) + 0.5 * (place - 0.5);
}

void main() {
    // (0, 0) is the middle, and the top and bottom edges are at y = 1 and -1.
    vec2 p = (2.0 * gl_FragCoord.xy - u_resolution) / u_resolution.y / u_zoom_scale;
    float time = u_time * u_speed_scale;

    vec3 light = vec3(0.0);
    for (int i = 0; i < ribbons; i++) {
        float place = float(i) / float(ribbons - 1);
        float apart = abs(p.y - ribbon(p.x, place, time));
        light += palette(0.2 + 0.6 * place) * GLOW / (apart + 0.5 * GLOW);
    }

    // Light adds up past 1 where ribbons cross. This rolls it off gently instead of clipping.
    fragColor = vec4(1.0 - exp(-light), 1.0);
}
