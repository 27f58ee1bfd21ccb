// Messages that leap over the web, from one node to another far off.
#include "line.glsl"
#include "web.glsl"

const float LEAP_SECONDS = 7.0;

vec3 leapPoint(vec3 from, vec3 to, float along) {
    return mix(from, to, along) + vec3(0.0, 1.3 * along * (1.0 - along) * distance(from, to), 0.0);
}

void main() {
    int leap = gl_InstanceID / LEAP_PIECES;
    if (leap >= leaps) {
        gl_Position = NOWHERE;
        return;
    }
    aim();
    float flights = now() / LEAP_SECONDS + 0.618 * float(leap), age = fract(flights);
    vec4 chance = random4(cellKey(ivec2(leap, int(flights))) + seedKey());
    int row = int(PACE * LEAP_SECONDS * (floor(flights) - 0.618 * float(leap)) + 100.0) - 100;
    ivec2 cell = ivec2(chance.xy * vec2(10.0, 7.0)) + ivec2(-5, row + 4);
    ivec2 stride = ivec2((cell.x > 0 ? -1 : 1) * int(2.0 + 4.0 * chance.z), int(5.0 * chance.w) - 1);
    vec3 from = nodeAt(cell).place, to = nodeAt(cell + stride).place;

    // Pieces crowd towards the head, to round it off.
    float back = (float(gl_InstanceID % LEAP_PIECES) + lineEnd()) / float(LEAP_PIECES);
    float along = (1.0 - back * back) * min(2.0 * age, 1.0);
    float behind = 2.0 * age - along, left = 1.0 - smoothstep(0.0, 1.0, behind);
    Projected here = project(leapPoint(from, to, along));
    vec3 light = signalHue() * (0.7 * left + 14.0 * exp(-22.0 * behind));
    float taper = smoothstep(-0.03, 0.22, back);
    drawCurve(here.point, project(leapPoint(from, to, along + 0.01)).point, Pen(light * taper, 0.008 * here.scale * taper, here.blur * taper));
}
