#include "gorge.glsl"
#include "needles.glsl"

flat in float haze;

void main() {
    float overCliff = smoothstep(-0.015, 0.0, place.y - skyline(place.x));
    fragColor = vec4(haze, 0.08 * sprayFacing.y, 1.0, 1.0) * needles() * overCliff;
}
