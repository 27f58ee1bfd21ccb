// The sun, and the halo round it or the moon.
#include "air.glsl"

#stage vertex
out vec3 heading;
out vec2 local;
flat out SkyLight sky;

void main() {
    sky = storedSky(lights);
    local = quadCorner();
    vec2 point = inView(keyDirection()) + 0.8 * local;
    heading = rayThrough(point);
    gl_Position = keyDirection().z > 0.3 ? clipPosition(point) : vec4(0.0);
}

#stage fragment
#include "sky-bodies.glsl"

in vec3 heading;
in vec2 local;
flat in SkyLight sky;

void main() {
    vec3 ray = normalize(heading), halo = sky.sunlight * nearLight(ray, sky.sun) + 0.7 * sky.moonlight * nearLight(ray, sky.moon);
    float window = max(1.0 - dot(local, local), 0.0);
    fragColor = vec4(halo * window * window + sunDisc(sky, ray, 2.0 * pixelSize() / POWER) * smoothstep(-0.006, 0.004, ray.y), 0.0);
}
