// Silk shines where its threads lie square to the light, so bands of sheen slide along it as it bends.
#include "curve.glsl"
#include "falloff.glsl"
#include "ribbons.glsl"

// The radius that all the strands would have as one, so that the ribbons are as bright at every level of detail.
const float ALL_RADII = 0.228;

void main() {
    aim();
    int each = THREADS / ribbons, strand = gl_InstanceID / THREAD_PIECES, thread = strand / PLIES, ribbon = thread / each;
    float along = (float(gl_InstanceID % THREAD_PIECES) + lineEnd()) / float(THREAD_PIECES);
    float across = 2.0 * float(thread % each) / float(each - 1) - 1.0;
    // The plies wind round their thread, and fray apart here and there.
    vec2 chance = random2(uint(thread));
    float winding = TAU * (float(strand % PLIES) / float(PLIES) + (5.0 + 4.0 * chance.x) * along + chance.y);
    float fray = PLIES > 1 ? (0.5 + 0.3 * sin(11.0 * along + TAU * chance.x)) / float(each) : 0.0;
    vec3 heading, point = ribbonPoint(ribbon, along, across + fray * sin(winding), heading);
    Projected here = project(point);

    float sheen = bell(4.5 * dot(heading, normalize(vec3(0.15 * sin(0.09 * now()), 0.6, 0.8))));
    float hem = abs(across) > 0.99 ? 2.5 : 0.7 + 0.6 * random(uint(thread));
    vec3 light = (dye(ribbon, along, across) * (0.2 + 2.2 * sheen) + 0.3 * sheen * sheen) * hem * here.scale * here.scale;
    if (PLIES > 1) light *= 1.0 + 0.7 * cos(winding);
    light *= smoothstep(0.0, 0.1, min(along, 1.0 - along));
    // Threads that lie closer together each give less light, or the ribbon would glare.
    light *= sqrt(width * float(ribbons) / 3.0);
    Pen pen = Pen(light, ALL_RADII / float(THREADS * PLIES), PLIES > 1 ? 0.6 * here.blur : here.blur);
    drawSmoothCurve(here.point, project(point + 0.02 * heading).point, pen);
}
