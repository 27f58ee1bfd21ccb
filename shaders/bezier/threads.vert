// Silk shines where its threads lie square to the light, so bands of sheen slide along it as it bends.
#include "falloff.glsl"
#include "line.glsl"
#include "ribbons.glsl"

// Any number of ribbons up to six can share the threads evenly.
const int THREADS = 120, PIECES = 56;

void main() {
    aim();
    int each = THREADS / ribbons, thread = gl_InstanceID / PIECES, ribbon = thread / each;
    float along = (float(gl_InstanceID % PIECES) + lineEnd()) / float(PIECES);
    float across = 2.0 * float(thread % each) / float(each - 1) - 1.0;
    vec3 heading, point = ribbonPoint(ribbon, along, across, heading);
    Projected here = project(point);

    float sheen = bell(4.5 * dot(heading, normalize(vec3(0.15 * sin(0.09 * now()), 0.6, 0.8))));
    float hem = abs(across) > 0.99 ? 2.5 : 0.7 + 0.6 * random(uint(thread));
    vec3 light = (dye(ribbon, along, across) * (0.2 + 2.2 * sheen) + 0.3 * sheen * sheen) * hem * here.scale * here.scale;
    light *= smoothstep(0.0, 0.1, min(along, 1.0 - along));
    // Threads that lie closer together each give less light, or the ribbon would glare.
    light *= sqrt(width * float(ribbons) / 3.0);
    drawCurve(here.point, project(point + 0.02 * heading).point, Pen(light, 0.0019, here.blur));
}
