/* saver
description = "Your own pictures, with a slow pan and zoom"
palette = "sunset"

[params]
folder = { default = "", type = "path", list = true, description = "Where they are; if empty, your Pictures" }
exclude = { default = "", list = true, description = "Names to leave out, such as Work or *.gif" }
order = { default = "shuffle", choices = ["shuffle", "date", "name", "on-this-day"], description = "Which comes next" }
interval = { default = 15.0, min = 2.0, max = 86400.0, description = "Seconds that each one shows" }
motion = { default = 0.5, min = 0.0, max = 1.0, description = "How far it pans and zooms" }
fit = { default = "auto", choices = ["auto", "fill", "whole"], description = "Crop them, or show all of each" }
*/
// saver itself reads those parameters, and hands over two pictures and how to frame them.
#include "finish.glsl"
#include "hue.glsl"
#include "roles.glsl"
#include "slideshow.glsl"
#include "view.glsl"

const int RIDGES = 4;

// Where there are no photos, as in a thumbnail: the sun and hills that stand for a picture.
vec3 standIn(vec2 point) {
    float phase = 40.0 * u_seed;
    point.y += 0.15 * sin(0.7 * phase);
    float fromSun = distance(point, vec2(0.6 * sin(0.5 * phase), 0.4));
    vec3 light = themed(hueLoop(0.4 * point.y + 0.1 * phase), secondAccentHue()) * 0.2 * exp(-1.3 * fromSun);
    light += themed(hue(0.8), accentHue()) * (0.7 + 0.2 * sin(phase)) * smoothstep(pixelSize(), -pixelSize(), fromSun - 0.17);
    for (int ridge = 0; ridge < RIDGES; ridge++) {
        float near = float(ridge + 1) / float(RIDGES);
        float along = point.x + near * phase + 7.0 * float(ridge);
        float top = 0.25 - 0.85 * near + 0.14 * sin(1.7 * along) + 0.05 * sin(4.3 * along);
        vec3 haze = themedTint(hueLoop(0.3 * near + 0.1 * phase), backgroundHue()) * 0.12 * exp(-3.0 * near + 1.5 * (top - point.y));
        light = mix(light, haze, smoothstep(pixelSize(), -pixelSize(), point.y - top));
    }
    return light;
}

// It reads neither the clock nor the frame's number, so saver sends no frames while a photo stands still.
void main() {
    vec2 place = 0.5 + (gl_FragCoord.xy / u_resolution - 0.5) / u_zoom_scale;
    vec3 colour = u_no_photos == 1 ? saver_encode(standIn(viewPoint(gl_FragCoord.xy))) : saver_slideshow(place);
    fragColor = vec4(colour + saver_ditherAt(0), 1.0);
}
