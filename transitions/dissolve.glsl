/* saver
description = "One picture fades into the other"
*/

vec4 transition(vec2 uv) { return mix(getFromColor(uv), getToColor(uv), smoothstep(0.0, 1.0, progress)); }
