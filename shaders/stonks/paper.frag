// Graph paper. The patch of daylight is soft, so it is worked out at the vertices.

#stage vertex
#include "chart.glsl"
#include "grid-point.glsl"

out vec2 place, blur;
out vec3 day, shade;
out float across;
flat out vec3 print;

void main() {
    lens = cameraLens(APERTURE);
    vec2 clip = 2.0 * gridPoint() - 1.0;
    vec3 ray = lensRay(clip * extent() / u_zoom_scale);
    float depth = lens.eye.y / max(-ray.y, 0.02);
    vec3 point = onDesk(lens.eye + depth * ray);
    vec2 window = windowAt(point.xy);
    place = point.xy + paperShift();
    blur = blurOf(point) * (1.0 + 0.7 * abs(normalize(ray.xz)));
    day = lightsColour(2) * window.x;
    shade = shadeAt(window.x);
    across = window.y;
    print = printColour();
    gl_Position = vec4(clip, 0.0, 1.0) * depth;
}

#stage fragment
#include "desk.glsl"

in vec2 place, blur;
in vec3 day, shade;
in float across;
flat in vec3 print;

void main() {
    float tooth = (textureLod(fibres, 0.2 * place, 0.0).r - 0.5) * min(0.022 / blur.y, 1.3);
    float ink = min(1.8 * ruling(place, 0.011, blur) + 1.1 * ruling(5.0 * place, 0.035, 5.0 * blur), 0.9);
    fragColor = vec4((day * betweenBars(across) + shade) * mix(vec3(0.85), print, ink) * (1.0 + tooth), 1.0);
}
