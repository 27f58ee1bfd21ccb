// The moon and the sun, behind the cockpit's frame.
#include "cockpit.glsl"
#include "sky-disc.glsl"

#stage vertex
#include "flight.glsl"
#include "project.glsl"
#include "sky-store.glsl"

out vec2 place;
out float elevation;

const float RADIUS = 0.017;

void main() {
    aimLens();
    SkyLight sky = storedSky(lights);
    vec3 direction = discDirection(sky) * toWorld();
    vec3 ray = lensRay(drawDisc(sky, project(lens.eye + direction).point, RADIUS * lens.power));
    place = onCockpit(ray);
    elevation = (toWorld() * ray).y;
    if (dot(direction, lens.axes[2]) < 0.1) gl_Position = NOWHERE;
}

#stage fragment
in vec2 place;
in float elevation;

void main() { fragColor = vec4(discLight(moonLitSide()) * openness(place, 0.25) * smoothstep(-0.004, 0.004, elevation), 0.0); }
