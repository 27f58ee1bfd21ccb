// The stars. By day their quad has no area.
#include "air.glsl"

#stage vertex
out vec3 heading;
flat out SkyLight sky;

void main() {
    sky = storedSky(lights);
    vec2 point = quadCorner() * screenCorner();
    point.y = max(point.y, horizonHeight());
    heading = rayThrough(point);
    gl_Position = sky.starlight > 0.003 ? clipPosition(point) : vec4(0.0);
}

#stage fragment
#include "sky-bodies.glsl"

in vec3 heading;
flat in SkyLight sky;

void main() { fragColor = vec4(nightStars(sky, normalize(heading), pixelSize() / POWER, STAR_DEPTH), 0.0); }
