/* saver
description = "Your own videos, silent and filling the screen"
palette = "ocean"

[params]
file = { default = "", type = "path", description = "One video, to play again and again" }
folder = { default = "", type = "path", list = true, description = "Or folders of them; if empty, your Videos" }
fit = { default = "fill", choices = ["fill", "whole"], description = "Crop them, or show all of each" }
seamless = { default = false, description = "Cut with no transition, for a clip that loops" }
*/
// saver itself reads those parameters, and hands over the frames.
#include "finish.glsl"
#include "hue.glsl"
#include "roles.glsl"
#include "video.glsl"
#include "view.glsl"

// Where there is no video, as in a thumbnail: a play button that drifts over slow waves of colour.
vec3 standIn(vec2 point) {
    float time = 0.15 * now() + 40.0 * u_seed;
    float wave = point.y + 0.3 * sin(1.3 * point.x + time) + 0.2 * sin(0.7 * point.x - 1.4 * time);
    vec3 light = themed(hueLoop(0.25 * wave + 0.1 * time), secondAccentHue()) * 0.1 * exp(-wave * wave);
    point -= vec2(0.6 * sin(0.5 * time), 0.4 * sin(0.37 * time));
    float fromButton = max(0.5 * point.x + 0.866 * abs(point.y), -point.x) - 0.16;
    return light + themed(hue(0.8), accentHue()) * 0.6 * smoothstep(pixelSize(), -pixelSize(), fromButton);
}

void main() {
    if (u_no_video == 1) {
        fragColor = finish(standIn(viewPoint(gl_FragCoord.xy)));
        return;
    }
    fragColor = vec4(saver_video(0.5 + (gl_FragCoord.xy / u_resolution - 0.5) / u_zoom_scale), 1.0);
}
