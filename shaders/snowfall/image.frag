// The painted glade, with squalls in its mist and a halo round the lamp.
#include "glade.glsl"

#stage vertex
out vec2 place, fromLamp;
flat out vec3 cool, warm;

void main() {
    cool = skyHue();
    warm = lampHue();
    place = canvasCorner(quadCorner());
    fromLamp = (place - project(lamp())) / lens();
    gl_Position = vec4(quadCorner(), 0.0, 1.0);
}

#stage fragment
#include "finish.glsl"
#include "noise.glsl"

in vec2 place, fromLamp;
flat in vec3 cool, warm;

void main() {
    vec3 painted = texture(canvas, canvasUv(place)).rgb;
    vec2 light = painted.rg * painted.rg;
    float squall = noise(vec2(1.3, 2.0) * place + vec2(-0.11, 0.13) * now());
    float near = dot(fromLamp, fromLamp);
    float halo = 0.5 / (1.0 + 260.0 * near) + (0.07 + 0.05 * squall) / (1.0 + 14.0 * near * (1.0 + 2.0 * near));
    float glare = 9.0 * smoothstep(GLARE, 1.0, light.y);
    light *= canvasFade(place) * vec2(1.0 + 0.6 * painted.b * (squall - 0.5), 1.0);
    fragColor = finish(cool * light.x + warm * (light.y + halo + glare));
}
