/* saver
description = "Your own mark or words, gathered from sparks and scattered again"
palette = "aurora"

[params]
text = { default = "", description = "Words to show" }
file = { default = "", type = "path", description = "Or an SVG, a PNG or text art" }
font = { default = "", description = "For the words, such as Noto Serif Bold" }
*/
#include "finish.glsl"
#include "hue.glsl"
#include "view.glsl"

void main() {
    vec2 size = vec2(textureSize(u_logo, 0));
    vec2 point = viewPoint(gl_FragCoord.xy) + 0.1 * sin(0.3 * now() + 9.0 * u_seed + vec2(0.0, 2.0));
    vec4 mark = texture(u_logo, 0.5 + point * max(size.x / extent().x, size.y) / size / 1.6);
    fragColor = finish(hueLoop(0.2 * point.x + 0.05 * now()) * (mark.r + 0.3 * mark.g));
}
