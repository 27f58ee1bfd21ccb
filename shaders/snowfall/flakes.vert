// Flakes at every depth, from a far dust to a few that pass the lens out of focus.
#include "constants.glsl"
#include "glade.glsl"
#include "sprite.glsl"

const float FLAKES = 2400.0;
const float FALL = 0.36;
const float FOCUS = 2.6;

void main() {
    vec4 dice = random4(uint(gl_InstanceID) + seedKey());
    float depth = 0.2 + 4.6 * pow((float(gl_InstanceID) + 0.5) / FLAKES, 0.48);
    float scale = 1.0 / (depth + 0.25);

    float wind = 0.1 * now() + 0.7 * sin(0.13 * now() + 0.3 * depth) + 0.2 * sin(0.31 * now() + depth);
    vec2 flutter = vec2(0.07, 0.025) * sin((0.6 + dice.xy) * now() + TAU * dice.zw);
    vec2 travel = (vec2(wind, -FALL * (0.75 + 0.5 * dice.x) * now()) + flutter) * scale;
    vec2 field = extent() / u_zoom_scale + 0.1;
    vec2 centre = (2.0 * fract(random2(uint(gl_InstanceID)) + 0.5 * (travel - gaze()) / field) - 1.0) * field;

    vec2 fromLamp = (centre + gaze() - project(lamp())) / lens();
    float lit = 1.0 / (1.0 + 5.0 * dot(fromLamp, fromLamp));
    vec3 light = (0.4 * skyHue() + 0.62) * (1.0 - lit) + 2.6 * lit * lit * lampHue();
    float blur = 0.022 * max(1.0 / depth - 1.0 / FOCUS, 0.0);
    drawSprite(centre, (0.009 + 0.014 * dice.y * dice.y) * scale, blur, light);
}
