// The night sky behind the curtains, which is brightest near the horizon.

#stage vertex
#include "night.glsl"

out vec2 point;
flat out SkyLight sky;
flat out vec3 hem, night;

void main() {
    point = canvasCorner(quadCorner()) - vec2(0.0, shore());
    point.y = max(point.y, -0.06);
    sky = nightSky();
    night = twilight(0.05, 0.15);
    hem = activity * hemHue();
    gl_Position = clipPosition(point + vec2(0.0, shore()) - gaze());
}

#stage fragment
#include "night-stars.glsl"
#include "painted-sky.glsl"

in vec2 point;
flat in SkyLight sky;
flat in vec3 hem, night;

void main() {
    vec3 ray = skyRay(point), light = 0.62 * clearSky(sky, ray) + (0.012 * hem + 0.016 * night) * bell(2.5 * ray.y);
#if THREADS > 1
    light += 0.016 * sky.starlight * milkyWay(amongStars(ray)) * smoothstep(0.0, 0.3, ray.y);
#endif
    fragColor = vec4(light, 1.0);
}
