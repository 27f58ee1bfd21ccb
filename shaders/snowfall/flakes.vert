// Flakes at every depth, from a far dust to a few that pass the lens out of focus.
#include "constants.glsl"
#include "glade.glsl"
#include "sprite.glsl"

const int FLAKES = 2400;  // in a set, which fills every depth
const float FALL = 0.36;
const float FOCUS = 2.6;
const float SLANT = 1.8;  // across for each unit down, in the strongest wind

// Flakes fade in one after another as the snow thickens. A density of 0.5 shows exactly the first set.
float presence() {
    float sets = (0.4 + 1.2 * density) * (0.4 + 1.2 * density);
    float rank = float(gl_InstanceID / FLAKES) + 0.9 * fract(0.618 * float(gl_InstanceID));
    return smoothstep(rank, rank + 0.1, sets);
}

void main() {
    float shown = presence();
    if (shown == 0.0) {
        gl_Position = vec4(0.0, 0.0, 2.0, 1.0);
        return;
    }
    vec4 dice = random4(uint(gl_InstanceID) + seedKey());
    float depth = 0.2 + 4.6 * pow((float(gl_InstanceID % FLAKES) + 0.5) / float(FLAKES), 0.48);
    float scale = 1.0 / (depth + 0.25);

    float gusts = 0.1 * now() + 0.7 * sin(0.13 * now() + 0.3 * depth) + 0.2 * sin(0.31 * now() + depth);
    vec2 flutter = vec2(0.07, 0.025) * sin((0.6 + dice.xy) * now() + TAU * dice.zw);
    vec2 travel = (vec2(gusts, -FALL * (0.75 + 0.5 * dice.x) * now()) + flutter) * scale;
    vec2 field = extent() / u_zoom_scale + 0.1;
    vec2 share = random2(uint(gl_InstanceID)) + 0.5 * (travel - gaze()) / field;
    // The wind shears the field, so a change in it leans the paths and does not race the flakes along them.
    share.x -= wind * SLANT * (fract(share.y) - 0.5) * field.y / field.x;
    vec2 centre = (2.0 * fract(share) - 1.0) * field;

    vec2 fromLamp = (centre + gaze() - project(lamp())) / lens();
    float lit = 1.0 / (1.0 + 5.0 * dot(fromLamp, fromLamp));
    vec3 light = (0.4 * skyHue() + 0.62) * (1.0 - lit) + 2.6 * lit * lit * lampHue();
    float blur = 0.022 * max(1.0 / depth - 1.0 / FOCUS, 0.0);
    drawSprite(centre, flake_size * (0.009 + 0.014 * dice.y * dice.y) * scale, blur, shown * light);
}
