// The moon, where no tree hides it. It is pale by day.

#stage vertex
#include "hour.glsl"

const float RADIUS = 0.05;

out vec2 onDisc, uv;
flat out float shine;

void main() {
    shine = moon == NO_MOON ? 0.0 : mix(0.25, 1.0, gorgeSky().darkness);
    onDisc = 1.2 * quadCorner();
    vec2 place = moonPlace() + RADIUS * onDisc;
    uv = canvasUv(place * texelFetch(paintedZoom, ivec2(0), 0).r);
    gl_Position = clipPosition(place - gaze());
}

#stage fragment
#include "moon-disc.glsl"
#include "sky-light.glsl"

in vec2 onDisc, uv;
flat in float shine;

void main() {
    float blur = fwidth(onDisc.x), face = moonFace(onDisc, blur, moon == 0 ? vec3(0.0, 0.0, 1.0) : vec3(0.75, -0.3, -0.59), 0.3);
    fragColor = vec4(vec3(0.7, 0.68, 0.6) * shine * face * discCover(onDisc, blur) * max(1.0 - 4.0 * texture(canvas, uv).b, 0.0), 0.0);
}
